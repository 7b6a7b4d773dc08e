import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Busboy, type BusboyInstance } from '@fastify/busboy';
import { englishRefusal, Refusal } from '../../domain/errors.js';
import { fileTooLarge, maxFileBytes, refuseFileInEnglish } from '../../domain/files/file.js';
import type { Upload } from '../../files/upload.js';
import { discardRest } from './body.js';

export interface UploadLimits {
  bytes: number;
  /** With 0, other fields than the file are ignored. */
  fields: number;
  tooLarge(): Refusal;
}

const ofDocument: UploadLimits = { bytes: maxFileBytes, fields: 0, tooLarge: fileTooLarge };

/** `fields` is whole once the content has ended, since they may follow the file. */
export type FormUpload = Upload & { fields: Map<string, string> };

/** With room for the boundaries, the headers and other fields. */
const maxBodyBytes = ({ bytes }: UploadLimits): number => bytes + 65_536;

const advice = 'Send one file as multipart/form-data, in the field "file".';

const unreadable = (problem: string): Refusal => englishRefusal('BAD_REQUEST', `${problem} ${advice}`);

function parserFor({ headers }: IncomingMessage, limits: UploadLimits): BusboyInstance {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = headers;
  if (!/^multipart\/form-data/i.test(type)) {
    throw unreadable(type ? `The content type is ${type.slice(0, 80)}.` : 'The request has no content type.');
  }
  if (encoding.toLowerCase() !== 'identity') throw unreadable('An upload cannot have a Content-Encoding.');
  if (Number(headers['content-length']) > maxBodyBytes(limits)) throw limits.tooLarge();
  try {
    return new Busboy({
      headers: { 'content-type': type },
      limits: { files: 1, fields: limits.fields, fieldSize: 1_024, parts: 100 },
    });
  } catch {
    throw unreadable('The content type names no usable boundary.');
  }
}

/** Resolves when the whole body has been parsed, and rejects at its first fault. */
function parse(request: IncomingMessage, parser: BusboyInstance, limits: UploadLimits): Promise<void> {
  return new Promise((resolve, reject) => {
    let received = 0;
    parser
      .on('finish', resolve)
      .on('error', () => reject(unreadable('The multipart body is malformed, or ends too soon.')))
      .on('partsLimit', () => reject(unreadable('The body has more than 100 parts.')))
      .on(
        'fieldsLimit',
        () => limits.fields > 0 && reject(unreadable(`The body has more than ${limits.fields} fields.`)),
      )
      .on('filesLimit', () => reject(refuseFileInEnglish('too_big', `The body holds several files. ${advice}`)));
    finished(request).catch(() => reject(englishRefusal('BAD_REQUEST', 'The body did not arrive whole.')));
    request.pipe(parser);
    request.on(
      'data',
      (piece: Buffer) => (received += piece.length) > maxBodyBytes(limits) && reject(limits.tooLarge()),
    );
  });
}

/** It ends only when the body has, so that a file is never taken from a request that turns out bad. */
async function* contentOf(file: Readable, parsed: Promise<void>): AsyncGenerator<Buffer> {
  try {
    yield* file;
  } catch (error) {
    await parsed;
    throw error;
  }
  await parsed;
}

function uploadIn(request: IncomingMessage, limits: UploadLimits): Promise<FormUpload> {
  const parser = parserFor(request, limits);
  const fields = new Map<string, string>();
  parser.on('field', (name, value) => fields.set(name, value));
  const parsed = parse(request, parser, limits);
  return new Promise((resolve, reject) => {
    const missing = refuseFileInEnglish('invalid_type', `The body has no file in the field "file". ${advice}`);
    parser.on('file', (field, file, name = '') => {
      // The parser reports each fault itself, and this stream may have no reader yet.
      file.on('error', () => undefined);
      parsed.catch(() => file.destroy());
      if (field === 'file') resolve({ name, fields, content: contentOf(file, parsed) });
      else reject(missing);
    });
    parsed.then(() => reject(missing), reject);
  });
}

/** Gives `use` the request's file as it arrives, and no faster than it is taken. */
export async function withUpload<Result>(
  request: IncomingMessage,
  use: (upload: FormUpload) => Promise<Result>,
  limits = ofDocument,
): Promise<Result> {
  try {
    return await use(await uploadIn(request, limits));
  } catch (error) {
    request.unpipe();
    await discardRest(request);
    throw error;
  }
}
