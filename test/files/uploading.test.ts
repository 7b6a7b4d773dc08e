import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import contentDisposition from 'content-disposition';
import { specimenPdf, specimenPng } from '../../cli/demo/specimens.js';
import { createClient } from '../../client/index.js';
import { chunkBytes } from '../../files/chunks.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { bodyEnd, mebibyte, multipartType, partStart, pdfOf, sha256 } from './contents.js';
import { openUpload } from './open-upload.js';

const app = useApp({ FILES_QUOTA: '25MiB' });

const rowsOf = (user: { id: string }) => app.count('vendor_file WHERE user_id = $1', [user.id]);
const bytes = (text: string) => Buffer.from(text.padEnd(64, '\0'), 'latin1');
const png = specimenPng({ title: 'Card' });

test.each([10, chunkBytes - 1, chunkBytes, chunkBytes + 1, 20 * mebibyte])(
  '%d bytes come back as sent',
  async (size) => {
    const [user, content] = [await app.user(), pdfOf(size)];
    const { statusCode, data } = await user.upload(content, 'licence.pdf');
    expect(statusCode).toBe(201);
    expect(data).toMatchObject({ name: 'licence.pdf', type: 'application/pdf', size, sha256: sha256(content) });
    expect(sha256((await user.get(`/vendor/files/${data.id}`)).bytes)).toBe(sha256(content));
  },
);

describe('the content decides the type', () => {
  test.each([
    ['image/png', png],
    ['image/jpeg', bytes('\xff\xd8\xff\xe0\0\x10JFIF')],
    ['image/webp', bytes('RIFF\x38\0\0\0WEBPVP8 ')],
    ['image/heic', bytes('\0\0\0\x18ftypheic\0\0\0\0mif1heic')],
    ['image/heic', bytes('\0\0\0\x18ftypmif1\0\0\0\0mif1heic')],
    ['application/pdf', bytes('\r\n%PDF-1.4')],
  ])('of a file in %s', async (type, content) => {
    expect((await app.admin.upload(content, 'scan.txt')).data.type).toBe(type);
  });

  test.each([
    ['an HTML page', '<!DOCTYPE html><script>alert(1)</script>%PDF-1.4'],
    ['a ZIP archive', bytes('PK\x03\x04\x14\0\0\0%PDF-1.4')],
    ['plain text', `${'x'.repeat(1_025)}%PDF-1.4`],
    ['an SVG image', '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>'],
    ['plain text', 'Meine Gewerbeanmeldung für 2026'],
    ['a Windows program', bytes('MZ\x90')],
    ['GIF', bytes('GIF89a')],
    ['GZ', gzipSync(png)],
    ['no known type', bytes('\x01\x02\x03')],
    ['damaged', png.subarray(0, 10)],
    ['empty', ''],
  ])('and a refusal says "%s"', async (seems, content) => {
    const user = await app.user();
    expect(await user.upload(content, 'licence.pdf')).toMatchObject({
      statusCode: 400,
      errors: [{ path: ['file'], message: expect.stringContaining(seems) }],
    });
    expect(await rowsOf(user)).toBe(0);
  });
});

describe('names', () => {
  test.each([
    ['営業許可証 🙂.pdf', '営業許可証 🙂.pdf'],
    ['پروانه\u200cکسب.pdf', 'پروانه\u200cکسب.pdf'],
    ['Gewerbe Mu\u0308ller.PDF', 'Gewerbe Müller.PDF'],
    ['the "new" one; 100%.pdf', 'the "new" one; 100%.pdf'],
    ['../../etc/licence.pdf', 'licence.pdf'],
    ['C:\\scans\\licence.pdf', 'licence.pdf'],
    ['a\0\u202eb.pdf', 'ab.pdf'],
    [' ', 'document.pdf'],
  ])('%j is kept and served as %j', async (sent, name) => {
    const file = await app.admin.document('A licence', sent);
    const header = (await app.admin.get(`/vendor/files/${file.id}`)).headers.get('Content-Disposition')!;
    expect(file.name).toBe(name);
    expect(header).toMatch(/^[ -~]+$/);
    expect(contentDisposition.parse(header)).toMatchObject({ type: 'attachment', parameters: { filename: name } });
  });

  test('may have 255 characters', async () => {
    expect((await app.admin.upload(png, '許'.repeat(255))).statusCode).toBe(201);
    expect((await app.admin.upload(png, '許'.repeat(256))).message).toMatch('at most 255 characters, not 256');
  });
});

test.each([
  ['nothing', ''],
  ['two lines of text', 'Content-Type: application/pdf\r\nX-Powered-By: Scanner\r\n'],
  ["a script's warning", '<br />\n<b>Notice</b>: Undefined index<br />\n'],
  ['text that starts like a bitmap', 'BMW Handelsregister\n'],
  ['a byte order mark', '\ufeff'],
  ['1,024 bytes', '\x01'.repeat(1_024)],
])('a PDF with %s before its header is served as a PDF only, even if it is also a page', async (_, preamble) => {
  const { data } = await app.admin.upload(`${preamble}%PDF-1.4 <script>alert(1)</script>`, 'licence.html');
  expect(Object.fromEntries((await app.admin.get(`/vendor/files/${data.id}`)).headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': 'attachment; filename="licence.html.pdf"',
    'content-security-policy': expect.stringMatching(/default-src 'none'.*sandbox/),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
});

test('a text that only mentions the header of a PDF is none', async () => {
  expect(await app.admin.upload('A PDF starts with %PDF- and a version.')).toMatchObject({ statusCode: 400 });
});

describe('a file over 20 MiB is a 413', () => {
  const tooLarge = { statusCode: 413, errorCode: 'HTTP_413', message: expect.stringContaining('20 MiB') };

  test('by one byte, and nothing of it stays', async () => {
    const user = await app.user();
    expect(await user.upload(pdfOf(20 * mebibyte + 1))).toMatchObject(tooLarge);
    expect(await rowsOf(user)).toBe(0);
  });

  test('before it is sent, where its length is stated', async () => {
    const upload = openUpload(app.url, await app.user(), { 'Content-Length': 1_000 * mebibyte });
    expect(await upload.answer).toMatchObject(tooLarge);
    upload.cutOff();
  });

  test('before it ends, where it is not', async () => {
    const upload = openUpload(app.url, await app.user());
    await upload.send(pdfOf(22 * mebibyte));
    expect(await upload.answer).toMatchObject(tooLarge);
    upload.cutOff();
  });
});

describe('a body', () => {
  const file = `${partStart()}%PDF-1.4`;

  test.each([
    ['in JSON', '{}', 'application/json', 'The content type is application/json'],
    ['without a boundary', file + bodyEnd, 'multipart/form-data', 'boundary'],
    ['that is empty', '', multipartType, 'ends too soon'],
    ['without its end', file, multipartType, 'ends too soon'],
    ['that ends in a second header', `${file}\r\n--edge\r\nContent-Di`, multipartType, 'ends too soon'],
    ['with text for a file', `${partStart('name="file"')}%PDF-1.4${bodyEnd}`, multipartType, 'no file'],
    ['with another field', `${partStart('name="scan"; filename="a"')}%PDF${bodyEnd}`, multipartType, 'no file'],
    ['with two files', `${file}\r\n${file}${bodyEnd}`, multipartType, 'several files'],
  ])('%s is a 400 that says what to send', async (_, body, type, cause) => {
    const user = await app.user();
    const { statusCode, message } = await user.post('/vendor/files', body, { 'Content-Type': type });
    expect([statusCode, message]).toEqual([400, expect.stringMatching(`${cause}.*in the field "file"`)]);
    expect(await rowsOf(user)).toBe(0);
  });

  test('may have other fields', async () => {
    const note = `${partStart('name="note"')}hello`;
    const body = `${note}\r\n${file}\r\n${note}${bodyEnd}`;
    expect((await app.admin.post('/vendor/files', body, { 'Content-Type': multipartType })).data.size).toBe(8);
  });
});

test('a repeat under an idempotency key gives the first file, and leaves no second', async () => {
  const [user, key] = [await app.user(), { 'Idempotency-Key': 'one' }];
  const [first, second] = await Promise.all([user.upload(png, 'id.png', key), user.upload(png, 'id.png', key)]);
  expect([second.statusCode, second.data]).toEqual([201, first.data]);
  expect((await user.upload(pdfOf(100), 'id.png', key)).statusCode).toBe(409);
  expect(await rowsOf(user)).toBe(1);
});

describe("a user's quota", () => {
  test('refuses what would pass it, and deleting makes room', async () => {
    const user = await app.user();
    const first = await user.must(user.upload(pdfOf(20 * mebibyte)));
    await user.must(user.upload(pdfOf(5 * mebibyte)));
    expect(await user.upload(png)).toMatchObject({ statusCode: 413, message: expect.stringContaining('25 MiB') });
    await user.must(user.delete(`/vendor/files/${first.id}`));
    expect((await user.upload(png)).statusCode).toBe(201);
  });

  test('holds against simultaneous uploads', async () => {
    const user = await app.user();
    const answers = await Promise.all([1, 2, 3, 4].map(() => user.upload(pdfOf(9 * mebibyte))));
    expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([201, 201, 413, 413]);
    expect(await rowsOf(user)).toBe(2);
  });

  test('is not used up by uploads that a crash cut off, which have a limit of their own', async () => {
    const user = await app.user();
    const leaveCutOff = (count: number) =>
      app.db.query(
        `INSERT INTO vendor_file (user_id, name, type, size, wrapped_key)
         SELECT $1, 'a.pdf', 'application/pdf', $2, '' FROM generate_series(1, $3)`,
        [user.id, 20 * mebibyte, count],
      );
    await leaveCutOff(2);
    expect((await user.upload(png)).statusCode).toBe(201);
    await leaveCutOff(23);
    expect(await user.upload(png)).toMatchObject({ statusCode: 429, message: expect.stringContaining('unfinished') });
  });
});

test("an upload is a 401 at whichever step its user's erasure finds it, and leaves nothing", async () => {
  const [user, superAdmin] = [await app.user(), await app.user('superAdmin')];
  // Before its row is written, between two chunks while the erasure is asked for, and once that is done.
  const uploads = [100, 1.5 * chunkBytes, 1.5 * chunkBytes].map((size) => ({ size, ...openUpload(app.url, user) }));
  for (const { send, size } of uploads) await send(pdfOf(size));
  await eventually(async () => expect(await rowsOf(user)).toBe(2));

  await superAdmin.post(`/admin/users/${user.id}/erase`, {});
  const whileErasing = await uploads.pop()!.finish();
  await eventually(async () => (await superAdmin.get(`/admin/users/${user.id}/erasure`)).data.state === 'erased');
  const answers = [whileErasing, ...(await Promise.all(uploads.map(({ finish }) => finish())))];
  expect(answers.map(({ errorCode }) => errorCode)).toEqual(['UNAUTHORIZED', 'UNAUTHORIZED', 'UNAUTHORIZED']);
  expect(await rowsOf(user)).toBe(0);
});

test('uploads that stall hold no database connection, and leave nothing when they are cut off', async () => {
  const user = await app.user();
  const uploads = Array.from({ length: 12 }, () => openUpload(app.url, user));
  await Promise.all(uploads.map((upload) => upload.send(pdfOf(1.5 * chunkBytes))));
  const chunks = () => app.count('vendor_file_chunk JOIN vendor_file ON id = file_id WHERE user_id = $1', [user.id]);
  await eventually(async () => expect(await chunks()).toBe(12));
  expect((await user.get('/vendor/files')).data).toEqual([]);

  expect((await uploads.pop()!.finish()).statusCode).toBe(201);
  for (const upload of uploads) upload.cutOff();
  await eventually(async () => expect([await rowsOf(user), await chunks()]).toEqual([1, 2]));
});

test('the client uploads, lists, downloads and deletes', async () => {
  const { files } = createClient({ baseUrl: app.url, token: (await app.user()).token });
  const content = specimenPdf({ title: 'Extract' });
  const file = await files.upload(new File([content], 'Auszug.pdf'));
  const unnamed = await files.upload(new Blob([png]));
  expect([file.name, unnamed.name]).toEqual(['Auszug.pdf', 'document.png']);
  expect(await files.list()).toEqual([unnamed, file]);
  expect(Buffer.from(await (await files.download(file.id)).arrayBuffer())).toEqual(content);
  await files.delete(file.id);
  await expect(files.download(file.id)).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
});
