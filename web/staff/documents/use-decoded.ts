import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useCallback, useEffect, useState } from 'react';
import type { StoredFile } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { type Decoded, type DecodedPage, UndecodableError } from './decoded.js';

function decodedOf(photo: ImageBitmap, signal: AbortSignal): Decoded {
  signal.addEventListener('abort', () => photo.close());
  const { width, height } = photo;
  async function draw(canvas: HTMLCanvasElement): Promise<void> {
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingQuality = 'high';
    context.drawImage(photo, 0, 0, canvas.width, canvas.height);
  }
  return { pageCount: 1, page: async () => ({ width, height, text: '', draw }) };
}

/** A Web Worker for each photo, so that a slow one never blocks the page, and ending it frees its memory. */
function decodeHeic(content: Blob, signal: AbortSignal): Promise<ImageBitmap> {
  const worker = new Worker(new URL('./heic.worker.ts', import.meta.url));
  signal.addEventListener('abort', () => worker.terminate());
  return new Promise<ImageBitmap>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ImageBitmap | null>) =>
      data ? resolve(data) : reject(new Error('No image'));
    worker.onerror = reject;
    worker.postMessage(content);
  }).finally(() => worker.terminate());
}

/** Each decoder is downloaded when it is first needed. `signal` frees what it holds. */
async function decode(content: Blob, type: string, signal: AbortSignal): Promise<Decoded> {
  if (type === 'application/pdf') return (await import('./pdf.js')).decodePdf(content, signal);
  // Safari reads HEIC by itself.
  const photo = await createImageBitmap(content).catch((error: unknown) =>
    /^image\/hei[cf]/.test(type) ? decodeHeic(content, signal) : Promise.reject(error),
  );
  return decodedOf(photo, signal);
}

/** Each download adds an entry to the timeline, so a file is fetched once and cached for a while. */
export function useContent({ id }: StoredFile, enabled: boolean): UseQueryResult<Blob> {
  return useQuery({
    queryKey: ['file', id],
    queryFn: () => api.files.open(id),
    staleTime: 'static',
    gcTime: 120_000,
    enabled,
  });
}

interface AsyncResult<Value> {
  value?: Value;
  error?: unknown;
}

/** The latest result of `work`, which is aborted once its input has changed. */
function useAbortable<Input, Value>(
  input: Input | undefined,
  work: (input: Input, signal: AbortSignal) => Promise<Value>,
): AsyncResult<Value> {
  const [settled, setSettled] = useState<AsyncResult<Value>>({});
  useEffect(() => {
    if (input === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    work(input, signal).then(
      (value) => signal.aborted || setSettled({ value }),
      (error: unknown) => signal.aborted || setSettled({ error }),
    );
    return () => controller.abort();
  }, [input, work]);
  return settled;
}

export interface DecodedState {
  pageCount?: number;
  page?: DecodedPage;
  failure?: string;
}

export function useDecoded({ type }: StoredFile, content: Blob | undefined, pageNumber: number): DecodedState {
  const whole = useAbortable(
    content,
    useCallback((blob: Blob, signal: AbortSignal) => decode(blob, type, signal), [type]),
  );
  const page = useAbortable(
    whole.value,
    useCallback((decoded: Decoded) => decoded.page(pageNumber), [pageNumber]),
  );
  const error = whole.error ?? page.error;
  const failure = error instanceof UndecodableError ? error.message : 'It is damaged, or too large for this browser.';
  return { pageCount: whole.value?.pageCount, page: page.value, failure: error ? failure : undefined };
}
