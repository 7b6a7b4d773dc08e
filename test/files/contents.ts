import { createHash, randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';

export const mebibyte = 1_048_576;

export const sha256 = (content: Buffer) => createHash('sha256').update(content).digest('hex');

/** A PDF by its header, of exactly this size, that shares no chunk with any other. */
export const pdfOf = (size: number) => Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(size - 9)]);

export function compressedPdfOf(content: Buffer, preamble = ''): Buffer {
  const stream = deflateSync(content, { level: 1 });
  const start = `${preamble}%PDF-1.7\n1 0 obj\n<< /Filter /FlateDecode /Length ${stream.length} >>\nstream\n`;
  return Buffer.concat([Buffer.from(start), stream, Buffer.from('\nendstream\nendobj\n%%EOF\n')]);
}

/** A PDF of about this size with one compressed picture, which unpacks to ten times that as a scanned page does. */
export function scannedPdfOf(size: number): Buffer {
  return compressedPdfOf(Buffer.concat([randomBytes(Math.floor(size * 0.95)), Buffer.alloc(size * 9)]));
}

export const multipartType = 'multipart/form-data; boundary=edge';

export const partStart = (disposition = 'name="file"; filename="a.pdf"') =>
  `--edge\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;

export const bodyEnd = '\r\n--edge--\r\n';
