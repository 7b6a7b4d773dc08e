import type { Import, ImportOptions } from '../../../client/index.js';
import { api } from '../../data/api.js';

interface Sent {
  file: File;
  options: ImportOptions;
}

/** The files sent, by import id. The service keeps no file, so after a dry run the page sends the same one again. */
const sent = new Map<string, Sent>();

export const sentFor = (id: string): Sent | undefined => sent.get(id);

/**
 * Copies the file into memory, so that the import gets what the dry run checked, even if the file is edited meanwhile.
 * Gives undefined if the browser refuses to read it, as it does once the file has changed or moved since it was chosen.
 */
export function copyOf(file: File): Promise<File | undefined> {
  return file.arrayBuffer().then(
    (bytes) => new File([bytes], file.name),
    () => undefined,
  );
}

export async function send(copy: File, options: ImportOptions): Promise<Import> {
  const started = await api.imports.start(copy, options);
  sent.clear();
  sent.set(started.id, { file: copy, options });
  return started;
}
