import { scanFile } from './steps.js';

/** A file that clamd could not scan while its request waited. */
export function fileScan({ fileId }: { fileId: string }): Promise<string> {
  return scanFile('Scan the file for viruses', fileId);
}
