import { scanFile } from './steps.js';

/** Scans a file that clamd could not scan during its upload. */
export function fileScan({ fileId }: { fileId: string }): Promise<string> {
  return scanFile('Scan the file for viruses', fileId);
}
