import iconv from 'iconv-lite';
import { englishRefusal, Refusal } from '../../domain/errors.js';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'windows-1252';

const byteOrderMarks = [
  ['UTF-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['UTF-32', Buffer.of(0xff, 0xfe, 0, 0)],
  ['UTF-32', Buffer.of(0, 0, 0xfe, 0xff)],
  ['UTF-16LE', Buffer.of(0xff, 0xfe)],
  ['UTF-16BE', Buffer.of(0xfe, 0xff)],
] as const;

const utf8 = new TextDecoder('utf-8', { fatal: true });

function unreadable(message: string): Refusal {
  return englishRefusal('BAD_REQUEST', message);
}

/** JSON starts with an ASCII character, so a zero byte at the start shows UTF-16, even without a byte-order mark. */
function encodingShownBy(bytes: Buffer): Encoding | 'UTF-32' | undefined {
  const marked = byteOrderMarks.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)));
  if (marked) return marked[0];
  if (bytes[1] === 0 && bytes[2] === 0) return 'UTF-32';
  if (bytes[0] === 0) return 'UTF-16BE';
  return bytes[1] === 0 ? 'UTF-16LE' : undefined;
}

function encodingNamed(charset: string, shown: Encoding | undefined): Encoding {
  const name = charset.toLowerCase().replace(/[-_]/g, '');
  if (['utf8', 'usascii', 'ascii'].includes(name)) return 'UTF-8';
  if (name === 'utf16be' || (name === 'utf16' && shown === 'UTF-16BE')) return 'UTF-16BE';
  if (name === 'utf16le' || name === 'utf16') return 'UTF-16LE';
  // Windows programs say Latin-1 for windows-1252, which differs only where Latin-1 has control characters.
  if (['iso88591', 'latin1', 'windows1252', 'cp1252'].includes(name)) return 'windows-1252';
  throw unreadable(
    `The charset "${charset.slice(0, 40)}" is not supported. Send UTF-8, UTF-16, ISO-8859-1 or windows-1252.`,
  );
}

function decodeStrictly(bytes: Buffer, encoding: Encoding): string | undefined {
  if (encoding === 'windows-1252') {
    // Node 20's TextDecoder reads this encoding as Latin-1, and so loses € and curly quotes.
    const text = iconv.decode(bytes, encoding);
    return text.includes('\ufffd') ? undefined : text;
  }
  try {
    return (encoding === 'UTF-8' ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes JSON text and drops its byte-order mark. Bytes that do not fit are refused, never replaced. */
export function decodeBody(bytes: Buffer, charset: string | undefined): string {
  const shown = encodingShownBy(bytes);
  if (shown === 'UTF-32') throw unreadable('The body is UTF-32, which is not supported. Send UTF-8.');
  const encoding = charset ? encodingNamed(charset, shown) : (shown ?? 'UTF-8');
  if (shown && shown !== encoding) {
    throw unreadable(`The body is ${shown}, but its Content-Type declares ${charset?.toUpperCase()}.`);
  }
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;
  throw unreadable(
    `The body is not valid ${encoding}. Save it as UTF-8, or name its encoding in Content-Type, ` +
      'as in "application/json; charset=windows-1252".',
  );
}
