import type { FileRow } from '../db/files/files.js';
import { recordScan } from '../db/files/scans.js';
import { englishConflict, englishRefusal } from '../domain/errors.js';
import { type Scan, scanContent } from './clamd.js';
import { pdfHeaderIn } from './content-type.js';
import { type ContentRef, readContent } from './read.js';
import type { FileDependencies } from './store.js';

/** How long a request waits for clamd before it leaves the scan to a worker. */
const requestLimitMs = 10_000;

/** Throws where clamd gives no verdict. */
export async function scanFile(dependencies: FileDependencies, file: ContentRef, signal: AbortSignal): Promise<Scan> {
  const { clamavAddress } = dependencies.settings.files;
  if (!clamavAddress) return { scan: 'unscanned' };
  let pdfHeader: number | undefined;
  async function* contentFrom(offset: number): AsyncGenerator<Buffer> {
    for await (const chunk of readContent(dependencies, file)) {
      pdfHeader ??= pdfHeaderIn(chunk);
      yield chunk.subarray(offset);
      offset = 0;
    }
  }
  const whole = await scanContent(clamavAddress, contentFrom(0), signal);
  // clamd goes by a file's first bytes, so it may not unpack a PDF that has a preamble, though PDF readers open it.
  if (whole.scan !== 'passed' || pdfHeader === undefined || pdfHeader <= 0) return whole;
  return scanContent(clamavAddress, contentFrom(pdfHeader), signal);
}

/** A failed scan is not reported here. The worker that retries it reports the error. */
export function scanOrDefer(dependencies: FileDependencies, file: ContentRef): Promise<Scan> {
  return scanFile(dependencies, file, AbortSignal.timeout(requestLimitMs)).catch(() => ({ scan: 'pending' }));
}

/** Refuses a file that may not be served. One that came before there was a scanner is scanned now. */
export async function requirePassedScan(dependencies: FileDependencies, file: FileRow): Promise<void> {
  const { db, settings } = dependencies;
  let { scan } = file;
  if (settings.files.clamavAddress && scan === 'unscanned') {
    ({ scan } = await scanOrDefer(dependencies, file));
    await recordScan(db, file.id, scan);
  }
  if (scan === 'infected') throw englishConflict('The virus scanner found a virus in this file, so it is not served.');
  if (scan === 'unscannable') throw englishConflict('This file could not be scanned for viruses, so it is not served.');
  if (scan === 'pending') {
    const message = 'This file is safely stored, and waits for its virus scan. Try again shortly.';
    throw englishRefusal('CONFLICT', message, { retryAfterSeconds: 15 });
  }
}
