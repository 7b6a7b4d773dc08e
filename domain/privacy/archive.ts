import type { StoredFile } from '../files/file.js';
import { downloadName } from '../files/name.js';

export const archiveReadme = `This is what the marketplace's vendor onboarding holds on you.

Each .json file is a list of records, with times in UTC. The folder "files" has what you uploaded. Where a file is left
out, a text in its place says why.

Left out are other people's names and addresses, passwords and tokens, and what staff keep for their own work: notes,
checks, flags and rules. To learn about those, ask the marketplace.
`;

/** With the id and the extension, this stays under the 255 bytes that file systems allow. */
const maxNameBytes = 180;

function shortened(name: string): string {
  const letters = [...name];
  while (Buffer.byteLength(letters.join('')) > maxNameBytes) letters.pop();
  return letters.join('');
}

/** The id makes it unique where case is ignored too, and keeps it from being `..` or a device such as `CON`. */
export function pathInArchive({ id, name, type }: Pick<StoredFile, 'id' | 'name' | 'type'>): string {
  const safe = shortened(name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_'));
  return `files/${id}-${downloadName({ name: safe, type })}`;
}
