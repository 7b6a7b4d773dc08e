import { isUtf8 } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { refuseFileInEnglish } from '../../domain/files/file.js';
import { quoted } from '../../domain/nearest.js';
import { likelyCodePages } from './code-pages.js';
import { lastRowNumber } from './sheet.js';

const cure = 'Save it as "CSV UTF-8", or give the import its encoding.';

/** Headings are mostly ASCII, so without a byte order mark UTF-16 still shows by its zeros. */
function utf16Of(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || /^(?:(?!00)..00){2}/.test(bytes.toString('hex', 0, 4))) return 'utf-16le';
  if (mark === 'feff' || /^(?:00(?!00)..){2}/.test(bytes.toString('hex', 0, 4))) return 'utf-16be';
  // A title in another script has no zero bytes, so the heading ownerEmail is looked for as well.
  const found = /mail|m\0a\0i\0l/i.exec(bytes.toString('latin1', 0, 16_384));
  if (!found?.[0].includes('\0')) return undefined;
  return found.index % 2 === 0 ? 'utf-16le' : 'utf-16be';
}

function firstLineNotInUtf8(bytes: Buffer): number {
  for (let [line, start] = [1, 0]; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || line === lastRowNumber || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

/** Refuses a file that mixes UTF-8 with a code page, as when two exports were joined. Either would garble a part. */
function requireUnmixed(bytes: Buffer): void {
  let [valid, invalid] = [0, 0];
  for (const [run] of bytes.toString('latin1').matchAll(/[\x80-\xff]+/g)) {
    if (isUtf8(Buffer.from(run, 'latin1'))) valid += 1;
    else invalid += 1;
    if (valid + invalid === 100_000) break;
  }
  // A code page's letters do now and then form UTF-8 by chance.
  if (valid * 5 < invalid) return;
  const line = firstLineNotInUtf8(bytes);
  throw refuseFileInEnglish(
    'invalid_format',
    `The file mixes encodings: it has UTF-8, but line ${line} is in another. Mend that line.`,
  );
}

export function encodingOf(bytes: Buffer, given: string | undefined): string {
  if (given && !iconv.encodingExists(given as string))
    throw refuseFileInEnglish(
      'invalid_value',
      `The encoding ${quoted(given)} is not known. Use a name like windows-1250.`,
    );
  const known = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : given);
  if (known) return known;
  requireUnmixed(bytes);
  const [only, ...others] = likelyCodePages(bytes);
  if (only && others.length === 0) return only;
  const doubt = only
    ? `ambiguous: it could be ${[only, ...others].join(' or ')}`
    : 'not UTF-8, nor a code page that we can tell';
  throw refuseFileInEnglish('invalid_format', `The file's encoding is ${doubt}. ${cure}`);
}

const pieceBytes = 32_768;

/** Decodes in pieces, so that the text is never whole in memory, and other requests get their turn. */
export async function* decoded(bytes: Buffer, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let rest = '';
  for (let start = 0; start < bytes.length; start += pieceBytes) {
    const text = rest + decoder.write(bytes.subarray(start, start + pieceBytes));
    rest = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield rest ? text.slice(0, -1) : text;
    await nextTurn();
  }
  yield rest + (decoder.end() ?? '');
}
