import type { Import, ImportOptions } from '../../../client/index.js';
import { api } from '../../data/api.js';

interface Sent {
  file: File;
  options: ImportOptions;
}

/** By the import's id. The service keeps no file, so after a dry run the page sends the same one again. */
const sent = new Map<string, Sent>();

export const sentFor = (id: string): Sent | undefined => sent.get(id);

/**
 * A copy in memory, so that what is imported is what was checked, though the file is edited meanwhile. Gives nothing where
 * the browser refuses to read it, as it does once the file has changed or moved since it was chosen.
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
