import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import type { Response } from 'express';
import type { FileRow } from '../../db/files/files.js';
import { downloadName } from '../../domain/files/name.js';
import { readContent } from '../../files/read.js';
import { requirePassedScan } from '../../files/scan.js';
import type { FileDependencies } from '../../files/store.js';

/** A client that takes nothing for this long would otherwise hold its chunk in memory for good. */
export const idleLimitMs = 60_000;

export function dispositionOf(file: Pick<FileRow, 'name' | 'type'>): string {
  const name = downloadName(file);
  // By default the library would send Latin-1 letters raw, which clients read in different ways.
  return contentDisposition(name, { fallback: name.replace(/[^ -~]/gu, '_') });
}

function headersOf(file: FileRow): Record<string, string> {
  return {
    'Content-Type': file.type,
    'Content-Length': String(file.size),
    'Content-Disposition': dispositionOf(file),
    // If a browser shows the file all the same, it gets no origin and runs no script.
    'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  };
}

/** `beforeSending` runs once the first chunk has been read, and nothing is sent if it fails. */
export async function sendFile(
  dependencies: FileDependencies,
  file: FileRow,
  response: Response,
  beforeSending?: () => Promise<void>,
): Promise<void> {
  await requirePassedScan(dependencies, file);
  if (response.req.method === 'HEAD') return void response.set(headersOf(file)).end();

  const content = readContent(dependencies, file);
  const first = await content.next();
  await beforeSending?.();
  response.setTimeout(idleLimitMs).set(headersOf(file)).write(first.value);
  await pipeline(content, response).catch((error: NodeJS.ErrnoException) => {
    // A client that disconnects is no error.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
