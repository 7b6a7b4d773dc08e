import { fileTypeFromBuffer } from 'file-type';
import { type FileType, fileTypes, refuseFile } from '../domain/files/file.js';

/** Variants that the same programs open. Some phones mark a HEIC photo with the general HEIF brand. */
const variants: Record<string, FileType> = {
  'image/apng': 'image/png',
  'image/heif': 'image/heic',
  'image/heif-sequence': 'image/heic',
  'image/heic-sequence': 'image/heic',
};

const familiarNames: Record<string, string> = {
  cfb: 'an older Office document',
  docx: 'a Word document',
  elf: 'a program',
  exe: 'a Windows program',
  pptx: 'a PowerPoint presentation',
  xlsx: 'an Excel workbook',
  zip: 'a ZIP archive',
};

/** Text has no signature, so the library does not name it. */
function describeText(text: string): string | undefined {
  if (/<(!doctype html|html|head|body)[\s>]/i.test(text)) return 'an HTML page (text/html)';
  if (/<svg[\s>]/i.test(text)) return 'an SVG image (image/svg+xml)';
  if (/<script[\s>]/i.test(text)) return 'an HTML page (text/html)';
  return /(?![\t\n\r])\p{Cc}/u.test(text) ? undefined : 'plain text';
}

/** The type that a file's first bytes show, or a refusal that says what it seems to be. */
export async function acceptedTypeOf(start: Buffer): Promise<FileType> {
  if (start.length === 0) throw refuseFile('too_small', 'The file is empty.');
  const text = start.toString('utf8', 0, 4_096);
  // Some programs write blank lines before the header, and PDF readers accept that.
  if (/^\s{1,1000}%PDF-/.test(text)) return 'application/pdf';

  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  const accepted = fileTypes.find((type) => type === found?.mime) ?? variants[found?.mime ?? ''];
  if (accepted) return accepted;

  const named = found && `${familiarNames[found.ext] ?? `of the type ${found.ext.toUpperCase()}`} (${found.mime})`;
  const seems = (found?.ext === 'xml' && /<svg[\s>]/.test(text) ? undefined : named) ?? describeText(text);
  const finding = seems ? `The file seems to be ${seems}.` : "The file's content is of no known type, or is damaged.";
  throw refuseFile('invalid_type', `${finding} Send a PDF, JPEG, PNG, WebP or HEIC file.`);
}
