import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { ScanState } from '../domain/files/file.js';

// The protocol is in clamd(8): a command that starts with `z` ends with NUL, and so does its reply.

const maxReplyBytes = 1_024;

/** clamd's reply reaches users and logs, so anything but printable ASCII becomes a question mark. */
const printable = (text: string): string => text.replace(/[^ -~]/g, '?');

const unexpected = (reply: string): Error => new Error(`clamd replied: ${reply.slice(0, 200) || 'nothing'}`);

/** Only a reply with its NUL is whole: "stream: OK" is also how the name of a virus can start. */
async function readReply(socket: Socket): Promise<string> {
  let received = '';
  for await (const piece of socket.setEncoding('latin1')) {
    received = (received + piece).slice(0, maxReplyBytes);
    if (received.includes('\0')) return printable(received.slice(0, received.indexOf('\0')));
    if (received.length === maxReplyBytes) break;
  }
  throw unexpected(received && `${printable(received)} (without an end)`);
}

async function ask(
  address: string,
  request: Iterable<Buffer> | AsyncIterable<Buffer>,
  signal: AbortSignal,
): Promise<string> {
  const { hostname, port } = new URL(`tcp://${address}`);
  const socket = connect({ host: hostname.replace(/^\[|\]$/g, ''), port: Number(port), signal });

  async function send(): Promise<void> {
    for await (const piece of request) {
      // Socket errors are ignored here, since reading the reply reports them.
      if (await new Promise((written) => socket.write(piece, written))) return;
    }
  }

  try {
    await once(socket, 'connect');
    // clamd may reply before it has read everything, as when the stream is over its limit.
    const reply = readReply(socket);
    return await Promise.race([reply, send().then(() => reply)]);
  } finally {
    socket.destroy();
  }
}

async function* instream(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield Buffer.from('zINSTREAM\0');
  for await (const piece of content) {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(piece.length);
    yield* [length, piece];
  }
  yield Buffer.alloc(4);
}

/** clamd reports these as it reports a virus, though they only say that it could not look at all of the file. */
const gaveUp = /^Heuristics\.(Limits\.Exceeded|Encrypted)\b/;

export interface Scan {
  scan: ScanState;
  /** The name of the virus, or of the limit at which clamd gave up. */
  cause?: string;
}

/** Throws unless clamd gives a verdict. */
export async function scanContent(address: string, content: AsyncIterable<Buffer>, signal: AbortSignal): Promise<Scan> {
  const reply = await ask(address, instream(content), signal);
  if (reply === 'stream: OK') return { scan: 'passed' };
  const cause = /^stream: (.+) FOUND$/.exec(reply)?.[1];
  if (!cause) throw unexpected(reply);
  return { scan: gaveUp.test(cause) ? 'unscannable' : 'infected', cause };
}

export async function pingClamd(address: string, signal: AbortSignal): Promise<void> {
  const reply = await ask(address, [Buffer.from('zPING\0')], signal);
  if (reply !== 'PONG') throw unexpected(reply);
}
