import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterAll, describe, expect, test } from '@jest/globals';
import contentDisposition from 'content-disposition';
import fc from 'fast-check';
import { withUpload } from '../../api/http/multipart.js';
import { dispositionOf } from '../../api/http/send-file.js';
import { specimenPdf, specimenPng } from '../../cli/demo/specimens.js';
import { Refusal } from '../../domain/errors.js';
import { fileTooLarge, fileTypes } from '../../domain/files/file.js';
import { readFileName } from '../../domain/files/name.js';
import { unstorable } from '../../domain/text.js';
import { scanContent } from '../../files/clamd.js';
import { acceptedTypeOf } from '../../files/content-type.js';
import { bodyEnd, multipartType, partStart } from './contents.js';

/** The same cases each time, unless FUZZ_SEED and FUZZ_RUNS ask for others. `timeout` only ends one that hangs. */
const runs = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  timeout: 20_000,
};

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const anyBytes = (maxLength: number) => fc.uint8Array({ maxLength, size: 'max' }).map((bytes) => Buffer.from(bytes));

/** One of the samples, with a few stretches replaced by noise or by words that mean something to its reader. */
function damaged(samples: Buffer[], words: string[]) {
  const inserted = fc.oneof(anyBytes(6), fc.constantFrom(...words).map(bytesOf));
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.nat(4), fc.nat(200)), inserted);
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 5 })).map(([sample, edits]) =>
    edits.reduce((bytes, [place, length, insertion]) => {
      const at = place % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), insertion, bytes.subarray(at + length)]);
    }, sample),
  );
}

/** The sizes in which a network delivers bytes, and whether the sender and the reader pause between them. */
const deliveries = fc.record({
  sizes: fc.array(fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 70_000 })), { minLength: 1 }),
  pauses: fc.boolean(),
  slowReader: fc.boolean(),
});
type Delivery = { sizes: number[]; pauses: boolean; slowReader: boolean };

async function* inPieces(bytes: Buffer, { sizes, pauses }: Delivery) {
  // After a few hundred pieces the rest comes whole, so that a large body stays quick.
  for (let at = 0, count = 0; at < bytes.length; count++) {
    const size = count < 400 ? sizes[count % sizes.length] : bytes.length;
    yield bytes.subarray(at, (at += size));
    if (pauses) await nextTurn();
  }
}

async function* slowly(content: AsyncIterable<Buffer>) {
  for await (const piece of content) {
    for (let turn = 0; turn < 3; turn++) await nextTurn();
    yield piece;
  }
}

/** Any other error would be a 500. */
function refusalOnly(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}

describe('a multipart body', () => {
  const field = `${partStart('name="invite"')}true\r\n`;
  const file = `${partStart()}%PDF-1.4`;
  const words = [
    ...['\r\n', '\r\n\r\n', '--', '--edge', '\r\n--edge', '\r\n--edge\r\n', bodyEnd, field, file, '"', '\\', ';', ':'],
    ...['Content-Type: text/plain; charset=utf-16le\r\n', 'Content-Type: ;\r\n', '; charset=', '__proto__: a\r\n'],
    ...["; filename*=utf-8''%E2%8", "; filename*=nonsense''a", 'constructor', '\r\n\t', 'x'.repeat(70_000)],
  ];

  /** As a document is read, without fields, or as an import is, with them. */
  function read(body: Buffer, delivery: Delivery, fields: number) {
    const request = Object.assign(Readable.from(inPieces(body, delivery), { objectMode: false }), {
      headers: { 'content-type': multipartType },
    });
    return withUpload(
      request as unknown as IncomingMessage,
      async ({ name, content }) => ({ name, content: await buffer(delivery.slowReader ? slowly(content) : content) }),
      { bytes: 200_000, fields, tooLarge: fileTooLarge },
    );
  }

  const fieldLimits = fc.constantFrom(0, 2);

  test('gives its file byte for byte, however it is cut into pieces', async () => {
    const nearBoundaries = fc.constantFrom('\r', '\n', '\r\n', '-', '\r\n--', '\r\n--edg', 'x'.repeat(20_000));
    const contents = fc
      .array(fc.oneof(anyBytes(20), nearBoundaries.map(bytesOf)), { maxLength: 8 })
      .map((pieces) => Buffer.concat(pieces))
      .filter((content) => !content.includes('--edge'));
    const [before, after] = [fc.constantFrom('', 'preamble\r\n', field), fc.constantFrom('', `\r\n${field.trim()}`)];
    const epilogues = fc.constantFrom('', 'epilogue');
    const bodies = fc.tuple(before, contents, after, epilogues);
    await fc.assert(
      fc.asyncProperty(bodies, deliveries, fieldLimits, async ([start, content, end, epilogue], delivery, fields) => {
        const body = Buffer.concat([bytesOf(start + partStart()), content, bytesOf(end + bodyEnd + epilogue)]);
        const found = await read(body, delivery, fields);
        expect([found.name, found.content.equals(content)]).toEqual(['a.pdf', true]);
      }),
      runs,
    );
  });

  test('that is damaged gives a file or a refusal, and never hangs', async () => {
    const samples = [file + bodyEnd, field + file + bodyEnd, `${file}\r\n${field.trim()}${bodyEnd}`].map(bytesOf);
    await fc.assert(
      fc.asyncProperty(damaged(samples, words), deliveries, fieldLimits, async (body, delivery, fields) => {
        const found = await read(body, delivery, fields).catch(refusalOnly);
        if (!(found instanceof Refusal)) expect(body.includes(found.content) && body.includes('--edge--')).toBe(true);
      }),
      runs,
    );
  });
});

test("any first bytes give an accepted type or a refusal, and a PDF only with a PDF's header", async () => {
  const signatures = [
    ...[
      '\xff\xd8\xff\xe0\0\x10JFIF',
      'RIFF\x38\0\0\0WEBPVP8 ',
      '\0\0\0\x18ftypheic',
      'PK\x03\x04\x14\0\0\0\x08\0',
      'ID3\x03',
    ],
    ...['II*\0\x08\0\0\0', '\x1aE\xdf\xa3', '0&\xb2u\x8ef\xcf\x11\xa6\xd9', '\x1f\x8b\x08', '\xef\xbb\xbf', '<?xml '],
  ];
  const samples = [specimenPdf({ title: 'A' }), specimenPng({ title: 'A' })].map((whole) => whole.subarray(0, 80));
  const starts = damaged(
    [...samples, ...signatures.map((signature) => bytesOf(signature.padEnd(80, '\0')))],
    [...signatures, '%PDF-', '\xff\xff\xff\xff', '\x7f\xff\xff\xf0', '\0\0\0\0', '<svg ', '<html>'],
  );
  await fc.assert(
    fc.asyncProperty(starts, async (start) => {
      const type = await acceptedTypeOf(start).catch(refusalOnly);
      if (!(type instanceof Refusal)) expect(fileTypes).toContain(type);
      if (type === 'application/pdf') expect(start.includes('%PDF')).toBe(true);
    }),
    runs,
  );
});

test('any name is refused, or can be stored and comes back in a download under a harmless ending', () => {
  const pieces = fc.constantFrom(
    ...[
      '.',
      '..',
      '/',
      '\\',
      '"',
      '%22',
      '%2',
      '2',
      '%41',
      ';',
      ' ',
      '\0',
      '\r\n',
      '\u202e',
      '\u0308',
      '\ud83d',
      '\u212a',
    ],
    ...['.pdf', '.html', 'é'.repeat(120)],
  );
  const names = fc.array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 3 }))).map((parts) => parts.join(''));
  fc.assert(
    fc.property(names, fc.constantFrom(...fileTypes), (sent, type) => {
      let name: string;
      try {
        name = readFileName(sent, type);
      } catch (error) {
        return void expect(refusalOnly(error).message).toContain('at most 255');
      }
      expect([Boolean(unstorable(name)), /^[^\p{Cc}\p{Bidi_Control}]{1,255}$/u.test(name)]).toEqual([false, true]);
      const header = dispositionOf({ name, type });
      const { filename } = contentDisposition.parse(header).parameters;
      expect(header).toMatch(/^attachment; [ -~]+$/);
      expect(filename).toMatch(/^[^/\\]*\.(pdf|jpg|png|webp|heic)$/i);
      expect(filename.startsWith(name)).toBe(true);
    }),
    runs,
  );
});

describe("clamd's reply", () => {
  let reply: AsyncIterable<Buffer>;
  const server = createServer({ noDelay: true }, (socket) => {
    Readable.from(reply).pipe(socket.on('error', () => undefined).resume());
  });
  afterAll(() => void server.close());

  test('passes a file only if it is a whole "OK", and names a virus only in printable letters', async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
    const samples = [
      'stream: OK\0',
      'stream: OK',
      'stream: OK.Test-1 FOUND\0',
      'INSTREAM size limit exceeded. ERROR\0',
    ].map(bytesOf);
    const replies = damaged(samples, ['\0', '\n', 'OK', ' FOUND', 'Heuristics.Limits.Exceeded', 'x'.repeat(2_000)]);
    await fc.assert(
      fc.asyncProperty(replies, deliveries, async (sent, delivery) => {
        reply = inPieces(sent, delivery);
        const content = Readable.from([bytesOf('%PDF-1.4')]);
        const verdict = await scanContent(address, content, AbortSignal.timeout(20_000)).catch((error: Error) => error);
        if ('scan' in verdict && verdict.scan === 'passed') expect(sent.toString('latin1', 0, 11)).toBe('stream: OK\0');
        else expect('scan' in verdict ? verdict.cause : verdict.message).toMatch(/^[ -~]{1,1100}$/);
      }),
      runs,
    );
  });
});
