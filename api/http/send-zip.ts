import { type PassThrough, Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { ZipFile } from 'yazl';
import type { ArchiveEntry } from '../../services/privacy/archive.js';
import { idleLimitMs } from './send-file.js';

/** yazl neither passes on a source's error nor ends a source when its reader leaves, so each is watched here. */
async function fill(zip: ZipFile, entries: AsyncIterable<ArchiveEntry>, signal: AbortSignal): Promise<void> {
  for await (const { path, content } of entries) {
    const source = Readable.from(content, { objectMode: false, signal });
    // The lowest compression, and not none, since Java cannot read an uncompressed entry that is streamed.
    zip.addReadStream(source, path, { compressionLevel: 1 });
    await finished(source);
  }
  zip.end();
}

/** A failure breaks the connection before the ZIP's directory is written, so that half of it cannot pass for the whole. */
export async function sendZip(name: string, entries: AsyncIterable<ArchiveEntry>, response: Response): Promise<void> {
  response.setTimeout(idleLimitMs).attachment(name);
  if (response.req.method === 'HEAD') return void response.end();

  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const ended = new AbortController();
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  fill(zip, entries, ended.signal).catch(fail);
  try {
    await pipeline(output, response);
  } catch (error) {
    // A client that disconnects is no error.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  } finally {
    ended.abort();
  }
}
