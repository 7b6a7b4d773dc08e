import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import contentType from 'content-type';
import readRawBody from 'raw-body';
import { englishRefusal, Refusal } from '../../domain/errors.js';
import { sentence } from '../../domain/languages/message.js';
import { decodeBody } from './charset.js';

export const bodyLimits = { bytes: 1_048_576, depth: 32, values: 10_000 };

const decompressors = new Map<string, (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
]);

function unreadable(message: string): Refusal {
  return englishRefusal('BAD_REQUEST', message);
}

function tooLarge(maxBytes: number): Refusal {
  return new Refusal('HTTP_413', sentence('server.bodyTooLarge', { size: `${maxBytes / 1_024} KiB` }));
}

async function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const { headers } = request;
  if (!headers['transfer-encoding'] && !Number(headers['content-length'])) return Buffer.alloc(0);
  return decompress(await receive(request, maxBytes), headers['content-encoding'], maxBytes);
}

/** Takes any content type, since tools name a YAML file's in many ways. */
export async function readTextBody(request: IncomingMessage): Promise<string> {
  const charset = /;\s*charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  return decodeBody(await readBytes(request, bodyLimits.bytes), charset);
}

/** Gives undefined when there is no body or an empty one. */
export async function readJsonBody(
  request: IncomingMessage,
  maxBytes: number = bodyLimits.bytes,
  maxValues: number = bodyLimits.values,
): Promise<unknown> {
  const bytes = await readBytes(request, maxBytes);
  if (bytes.length === 0) return undefined;
  const text = decodeBody(bytes, charsetOfJson(request.headers['content-type']));
  if (text.trim() === '') return undefined;
  checkJsonLimits(text, maxValues);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    throw unreadable(`The body is not valid JSON${position ? ` at character ${Number(position) + 1}` : ''}.`);
  }
}

async function receive(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  try {
    return await readRawBody(request, { limit: maxBytes, length: request.headers['content-length'] });
  } catch (error) {
    if ((error as { type?: string }).type !== 'entity.too.large') throw unreadable('The body did not arrive whole.');
    await discardRest(request);
    throw tooLarge(maxBytes);
  }
}

/**
 * Many clients read no answer until they have sent everything, and closing on them loses the 413. So the rest is
 * thrown away as it comes: for a moment before the answer, and for a while longer before the connection is cut.
 */
export async function discardRest(request: IncomingMessage): Promise<void> {
  const { socket } = request;
  const within = (milliseconds: number): Promise<unknown> =>
    finished(request, { signal: AbortSignal.timeout(milliseconds) });
  request.resume();
  within(10_000).catch(() => socket.destroy());
  await within(500).catch(() => undefined);
}

async function decompress(bytes: Buffer, header: string | undefined, maxBytes: number): Promise<Buffer> {
  const coding = header?.toLowerCase() || 'identity';
  if (coding === 'identity' || bytes.length === 0) return bytes;
  const decompressor = decompressors.get(coding);
  if (!decompressor) {
    throw unreadable(`The Content-Encoding "${coding.slice(0, 40)}" is not supported. Use gzip, deflate, br or none.`);
  }
  try {
    return await decompressor(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBytes);
    throw unreadable(`The body is not valid ${coding}, which its Content-Encoding declares.`);
  }
}

function charsetOfJson(header: string | undefined): string | undefined {
  if (header === 'application/json') return undefined;
  const advice = 'Send the body as JSON, with "Content-Type: application/json".';
  if (!header) throw unreadable(`The request has no content type. ${advice}`);
  let parsed: contentType.ParsedMediaType;
  try {
    parsed = contentType.parse(header.replace(/[;\s]+$/, ''));
  } catch {
    throw unreadable(`The content type cannot be read. ${advice}`);
  }
  if (/^application\/(.+\+)?json$/.test(parsed.type)) return parsed.parameters.charset;
  throw unreadable(`The content type is ${parsed.type.slice(0, 80)}. ${advice}`);
}

/** Looks at the text before it is parsed, so that nothing large or deep is ever built. */
function checkJsonLimits(json: string, maxValues: number): void {
  let depth = 0;
  let values = 1;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (inString) {
      if (character === '\\') at++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === ',') values++;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') {
      values++;
      if (++depth > bodyLimits.depth) throw unreadable(`The body is nested more than ${bodyLimits.depth} deep.`);
    }
  }
  if (values > maxValues) throw unreadable(`The body holds more than ${maxValues} values.`);
}
