import type { Import, ImportOptions } from '../../../client/index.js';
import { api } from '../../data/api.js';

interface Sent {
  file: File;
  options: ImportOptions;
}

/** By the import's id. The service keeps no file, so after a dry run the page sends the same one again. */
const sent = new Map<string, Sent>();

export const sentFor = (id: string): Sent | undefined => sent.get(id);

export async function send(file: File, options: ImportOptions): Promise<Import> {
  // A copy in memory, so that what is imported is what was checked, though the file is edited meanwhile.
  const copy = new File([await file.arrayBuffer()], file.name);
  const started = await api.imports.start(copy, options);
  sent.clear();
  sent.set(started.id, { file: copy, options });
  return started;
}
