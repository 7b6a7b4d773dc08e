import { useIsMutating, useMutation } from '@tanstack/react-query';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createClient, type StoredFile } from '../../../client/index.js';
import { describeFailure, statusOf } from '../../data/errors.js';
import { queryClient } from '../../data/query-client.js';
import { t } from '../../languages/translate.js';
import { ownFilesQuery, sizeOf } from './own-files.js';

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

function upload(file: File, signal: AbortSignal, onProgress: (share: number) => void): Promise<StoredFile> {
  const fetch = (request: Request): Promise<Response> => sendWithProgress(request, onProgress);
  return createClient({ baseUrl: location.origin, retries: 2, fetch }).files.upload(file, { signal });
}

export const mostFiles = 10;
export const largestFileMb = 20;

const ofDocument = { most: mostFiles, tooMany: (): string => t('file.tooMany', { count: mostFiles }) };

const mutationKey = ['upload'];

export interface Upload {
  id: number;
  file: File;
  controller: AbortController;
  /** From 0 to 1. */
  sent: number;
  failure?: string;
  mayRetry?: boolean;
}

export interface Uploads {
  list: Upload[];
  add(files: File[]): void;
  dismiss(upload: Upload): void;
}

/** What was uploaded from this page, by its stored id, so that a preview need not download it again. */
export const uploadedHere = new Map<string, File>();

let lastId = 0;

/** Refuses a file before it is uploaded, if the API would refuse it afterwards. */
function refusalOf({ size }: File): string | undefined {
  if (size > largestFileMb * 2 ** 20) return t('file.tooLarge', { size: sizeOf(size), limit: largestFileMb });
  return undefined;
}

export function useIsUploading(): boolean {
  return useIsMutating({ mutationKey }) > 0;
}

/** Sends the files that were chosen together one after another, which keeps a document's pages in order. */
export function useUploads(held: number, onStored: (id: string) => void, { most, tooMany } = ofDocument): Uploads {
  const [list, setList] = useState<Upload[]>([]);
  const latest = useRef({ list, onStored });
  useLayoutEffect(() => void (latest.current = { list, onStored }));
  useEffect(() => () => latest.current.list.forEach(({ controller }) => controller.abort()), []);

  const update = ({ id }: Upload, change: Partial<Upload>): void =>
    setList((all) => all.map((each) => (each.id === id ? { ...each, ...change } : each)));

  function dismiss({ id, controller }: Upload): void {
    controller.abort();
    setList((all) => all.filter((each) => each.id !== id));
  }

  async function send(one: Upload): Promise<void> {
    try {
      const stored = await upload(one.file, one.controller.signal, (sent) => update(one, { sent }));
      uploadedHere.set(stored.id, one.file);
      queryClient.setQueryData(ownFilesQuery.queryKey, (files = []) => [stored, ...files]);
      // The next file to arrive must find this one in the answer.
      flushSync(() => {
        latest.current.onStored(stored.id);
        dismiss(one);
      });
    } catch (error) {
      const status = statusOf(error) ?? 500;
      update(one, { failure: describeFailure(error), mayRetry: status >= 500 || status === 429 || status === 401 });
    }
  }

  const { mutate } = useMutation({
    mutationKey,
    async mutationFn(batch: Upload[]) {
      for (const one of batch) await send(one);
    },
  });

  function add(files: File[]): void {
    const underWay = list.filter(({ failure }) => !failure);
    const room = most - held - underWay.length;
    const batch = files.map((file, index) => ({
      id: ++lastId,
      file,
      controller: new AbortController(),
      sent: 0,
      failure: index < room ? refusalOf(file) : tooMany(),
    }));
    const isReplaced = ({ failure, file }: Upload): boolean =>
      Boolean(failure) && files.some(({ name }) => name === file.name);
    setList((all) => [...all.filter((each) => !isReplaced(each)), ...batch]);
    mutate(batch.filter(({ failure }) => !failure));
  }

  return { list, add, dismiss };
}
