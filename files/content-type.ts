import { fileTypeFromBuffer } from 'file-type';
import { type FileType, fileTypes, refuseFile } from '../domain/files/file.js';
import { joined, type MessagePart, phrase, sentence } from '../domain/languages/message.js';

/** Variants that the same programs open. Some phones mark a HEIC photo with the general HEIF brand. */
const variants: Record<string, FileType> = {
  'image/apng': 'image/png',
  'image/heif': 'image/heic',
  'image/heif-sequence': 'image/heic',
  'image/heic-sequence': 'image/heic',
};

const familiarNames: Record<string, MessagePart> = {
  cfb: phrase('phrase.oldOffice'),
  docx: phrase('phrase.word'),
  elf: phrase('phrase.program'),
  exe: phrase('phrase.windowsProgram'),
  pptx: phrase('phrase.powerPoint'),
  xlsx: phrase('phrase.excel'),
  zip: phrase('phrase.zip'),
};

/** Text has no signature, so the library does not name it. */
function describeMarkup(text: string): MessagePart | undefined {
  if (/<(!doctype html|html|head|body)[\s>]/i.test(text)) return phrase('phrase.html');
  if (/<svg[\s>]/i.test(text)) return phrase('phrase.svg');
  return /<script[\s>]/i.test(text) ? phrase('phrase.html') : undefined;
}

const isPlainText = (text: string): boolean => !/(?![\t\n\f\r])\p{Cc}/u.test(text);

/** PDF readers look this far for the header, since servers and scanners put lines of their own before it. */
const maxPdfPreambleBytes = 1_024;

/** Where the header of a PDF is among a file's first bytes, or -1. */
export function pdfHeaderIn(start: Buffer): number {
  return start.toString('latin1', 0, maxPdfPreambleBytes + '%PDF-1.7'.length).search(/%PDF-\d\.\d/);
}

/** Whether these are the bytes of a PDF after a preamble, and not of a page or an archive that has a PDF in it. */
function isPdfAfterPreamble(start: Buffer, hasOtherSignature: boolean): boolean {
  const header = pdfHeaderIn(start);
  if (header < 0) return false;
  const preamble = start.toString('utf8', 0, header);
  // Some signatures are two letters, which a line of text can have by chance: "BMW" starts like a bitmap.
  return !describeMarkup(preamble) && (isPlainText(preamble) || !hasOtherSignature);
}

/** The type that a file's first bytes show, or a refusal that says what it seems to be. */
export async function acceptedTypeOf(start: Buffer): Promise<FileType> {
  if (start.length === 0) throw refuseFile('too_small', sentence('server.file.empty'));
  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  const accepted = fileTypes.find((type) => type === found?.mime) ?? variants[found?.mime ?? ''];
  if (accepted) return accepted;
  if (isPdfAfterPreamble(start, found !== undefined)) return 'application/pdf';

  const text = start.toString('utf8', 0, 4_096);
  const named = found && (familiarNames[found.ext] ?? phrase('phrase.ofType', { ending: found.ext.toUpperCase() }));
  const isSvg = found?.ext === 'xml' && /<svg[\s>]/.test(text);
  const seems =
    (isSvg ? undefined : named) ?? describeMarkup(text) ?? (isPlainText(text) ? phrase('phrase.plainText') : undefined);
  const finding = seems ? sentence('server.file.seems', { what: seems }) : sentence('server.file.unknown');
  throw refuseFile('invalid_type', joined(finding, sentence('server.file.types')));
}
