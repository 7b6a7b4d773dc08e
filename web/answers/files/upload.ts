import { createClient, type StoredFile } from '../../../client/index.js';

/** Like `fetch`, but reports the upload's progress, which `fetch` cannot. */
async function sendWithProgress(request: Request, onProgress: (share: number) => void): Promise<Response> {
  const body = await request.blob();
  return new Promise((resolve, reject) => {
    request.signal.throwIfAborted();
    const call = new XMLHttpRequest();
    call.open(request.method, request.url);
    request.headers.forEach((value, name) => call.setRequestHeader(name, value));
    request.signal.addEventListener('abort', () => call.abort());
    call.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    call.onerror = call.onabort = () => reject(new TypeError('The upload was cut off.'));
    call.onload = () => {
      const headers = ['Content-Type', 'Retry-After'].map((name) => [name, call.getResponseHeader(name) ?? '']);
      resolve(new Response(call.responseText, { status: call.status, headers: Object.fromEntries(headers) }));
    };
    call.send(body);
  });
}

export function upload(file: File, signal: AbortSignal, onProgress: (share: number) => void): Promise<StoredFile> {
  const fetch = (request: Request): Promise<Response> => sendWithProgress(request, onProgress);
  return createClient({ baseUrl: location.origin, retries: 2, fetch }).files.upload(file, { signal });
}
