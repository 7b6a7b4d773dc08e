import { sentence } from '../languages/message.js';
import { type FileType, refuseFile } from './file.js';

const maxNameLength = 255;

const extensions: Record<FileType, [usual: string, ...others: string[]]> = {
  'application/pdf': ['pdf'],
  'image/jpeg': ['jpg', 'jpeg', 'jpe', 'jfif'],
  'image/png': ['png'],
  'image/webp': ['webp'],
  'image/heic': ['heic', 'heif'],
};

/** With the marks that reorder text, by which "fdp.exe" shows as "exe.pdf". Joiners stay, since some scripts need them. */
const controls = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Empty where none was sent. */
export function readName(sent: string): string {
  const withoutFolders = sent.split(/[/\\]/).at(-1) ?? '';
  // Browsers send a quotation mark in a file's name as %22.
  const name = withoutFolders.toWellFormed().replaceAll('%22', '"').replace(controls, '').normalize('NFC').trim();
  const length = [...name].length;
  if (length > maxNameLength)
    throw refuseFile('too_big', sentence('server.file.nameTooLong', { max: maxNameLength, length }));
  return name;
}

export function readFileName(sent: string, type: FileType): string {
  return readName(sent) || `document.${extensions[type][0]}`;
}

/** A PDF can also be a valid page or script, which a computer would run if it were saved under such a name. */
export function downloadName({ name, type }: { name: string; type: FileType }): string {
  const isHarmless = Object.values(extensions)
    .flat()
    .some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return isHarmless ? name : `${name}.${extensions[type][0]}`;
}
