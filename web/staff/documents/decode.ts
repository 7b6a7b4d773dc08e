import type { Decoded } from './decoded.js';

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
export async function decode(content: Blob, type: string, signal: AbortSignal): Promise<Decoded> {
  if (type === 'application/pdf') return (await import('./pdf.js')).decodePdf(content, signal);
  // Safari reads HEIC by itself.
  const photo = await createImageBitmap(content).catch((error: unknown) =>
    /^image\/hei[cf]/.test(type) ? decodeHeic(content, signal) : Promise.reject(error),
  );
  return decodedOf(photo, signal);
}
