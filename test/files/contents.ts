import { createHash, randomBytes } from 'node:crypto';

export const mebibyte = 1_048_576;

export const sha256 = (content: Buffer) => createHash('sha256').update(content).digest('hex');

/** A PDF by its header, of exactly this size, that shares no chunk with any other. */
export const pdfOf = (size: number) => Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(size - 9)]);

export const multipartType = 'multipart/form-data; boundary=edge';

export const partStart = (disposition = 'name="file"; filename="a.pdf"') =>
  `--edge\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;

export const bodyEnd = '\r\n--edge--\r\n';
