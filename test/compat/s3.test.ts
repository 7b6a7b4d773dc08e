import { afterAll, expect, test } from '@jest/globals';
import { specimenPdf } from '../../cli/demo/specimens.js';
import { chunkBytes } from '../../files/chunks.js';
import { useCommands } from '../files/commands.js';
import { mebibyte, pdfOf, sha256 } from '../files/contents.js';
import { licence, publishDocumentPolicy } from '../files/documents.js';
import { openUpload } from '../files/open-upload.js';
import { erase, erased, markedUser, newMark, placesOf } from '../privacy/planting.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { startMinio } from './minio.js';

const minio = await startMinio();
const inS3 = { ...minio.env, FILES_URL: 's3://documents/market=1/files' };
const app = useApp(inS3);
const commands = useCommands(app);
afterAll(minio.remove);

const keysOf = ({ id }: { id: string }) => minio.keys(`market=1/files/${id}`);
const hashOf = async (caller, { id }) => sha256((await caller.get(`/vendor/files/${id}`)).bytes);

test('the largest file goes to the bucket and comes back, and leaves it when it is deleted', async () => {
  const content = pdfOf(20 * mebibyte);
  const file = await app.admin.must(app.admin.upload(content));
  expect(await hashOf(app.admin, file)).toBe(sha256(content));
  expect([(await keysOf(file)).length, await app.count('vendor_file_chunk')]).toEqual([40, 0]);

  await app.admin.must(app.admin.delete(`/vendor/files/${file.id}`));
  await eventually(async () => expect(await keysOf(file)).toEqual([]));
});

test('an upload that is cut off leaves no object', async () => {
  const before = await minio.keys();
  const upload = openUpload(app.url, await app.user());
  await upload.send(pdfOf(2.5 * chunkBytes));
  await eventually(async () => (await minio.keys()).length === before.length + 2);
  upload.cutOff();
  await eventually(async () => expect(await minio.keys()).toEqual(before));
});

test("a file's text is in no table, object or log, and each file is read from where it was written", async () => {
  await publishDocumentPolicy(app);
  const planted = 'Planted text 7Q4X';
  const [user, content] = [await app.user(), specimenPdf({ title: planted })];
  const apis = await Promise.all([inS3, minio.env].map((env) => commands.api({ ...env, LOG_LEVEL: 'trace' })));
  const files = await Promise.all(apis.map((api) => user.must(api.as(user).upload(content))));
  await app.apply({ answers: licence(...files) }, user);
  for (const api of apis) {
    for (const { id } of files)
      expect((await api.as(app.reviewer).get(`/admin/vendor/files/${id}`)).text).toContain(planted);
  }

  const objects = await Promise.all((await minio.keys()).map(minio.read));
  expect([objects.length, await app.count('vendor_file_chunk')]).toEqual([1, 1]);
  const tables = await app.db.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  const rows = await Promise.all(tables.map(({ tablename }) => app.db.query(`SELECT t::text FROM "${tablename}" t`)));
  const logs = await Promise.all(apis.map((api) => api.signal('SIGTERM')));
  const everything = JSON.stringify([rows, logs]) + Buffer.concat(objects).toString('latin1');
  expect(everything).toContain(files[0].sha256);
  for (const secret of [planted, Buffer.from(planted).toString('hex'), minio.env.AWS_SECRET_ACCESS_KEY]) {
    expect(everything).not.toContain(secret);
  }
});

test("an object that was swapped for another file's is not served", async () => {
  const files = [await app.admin.document('One'), await app.admin.document('Two')];
  const [[first], [second]] = await Promise.all(files.map(keysOf));
  await minio.write(first, await minio.read(second));
  expect((await app.admin.get(`/vendor/files/${files[0].id}`)).statusCode).toBe(500);
});

test.each([
  ['ok', {}, 'lets us write'],
  ['bad', { AWS_SECRET_ACCESS_KEY: 'mistyped' }, '403 SignatureDoesNotMatch'],
  ['bad', { FILES_URL: 's3://mistyped' }, '404 NoSuchBucket'],
])('doctor finds the store %s with %j', async (status, changed, found) => {
  const { checks } = JSON.parse((await commands.run(['doctor', '--json'], { ...inS3, ...changed })).stdout);
  expect(checks.find(({ name }) => name === 'file-store')).toMatchObject({
    status,
    found: expect.stringContaining(found),
  });
  expect(await minio.keys('market=1/files/doctor')).toEqual([]);
});

test('while the store is down its failure is named, and afterwards nothing is lost or left over', async () => {
  const user = await app.user();
  const [kept, deleted] = [await user.document('Kept'), await user.document('Deleted')];
  await minio.stop();
  const failure = { statusCode: 500, message: expect.stringContaining('file store') };
  expect(await user.upload(pdfOf(100))).toMatchObject(failure);
  expect(await user.get(`/vendor/files/${kept.id}`)).toMatchObject(failure);
  await user.must(user.delete(`/vendor/files/${deleted.id}`));

  await minio.start();
  expect(await hashOf(user, kept)).toBe(kept.sha256);
  await eventually(async () => expect(await app.count('vendor_file WHERE user_id = $1', [user.id])).toBe(1));
  expect(await keysOf(deleted)).toEqual([]);
});

test('an erasure waits for the store, and then leaves no object, not even of an upload that was under way', async () => {
  const [mark, before, root] = [newMark(), await minio.keys(), await app.user('superAdmin')];
  const user = await markedUser(app, mark);
  const sent = await user.must(user.upload(pdfOf(2.5 * chunkBytes), `${mark}.pdf`));
  await app.apply({ businessName: mark, answers: licence(sent) }, user);
  await user.document(mark, `${mark}.pdf`);
  const upload = openUpload(app.url, user);
  await upload.send(pdfOf(1.5 * chunkBytes));
  await eventually(async () => (await minio.keys()).length === before.length + 5);
  await minio.stop();
  await expect(user.get('/vendor/my-data')).rejects.toThrow('terminated');

  await erase(root, user);
  await eventually(
    async () => (await app.count(`vendor_file WHERE user_id = $1 AND state = 'deleted'`, [user.id])) === 3,
  );
  expect((await root.get(`/admin/users/${user.id}/erasure`)).data.state).toBe('erasing');
  await minio.start();
  expect((await upload.finish()).statusCode).toBe(401);
  await erased(root, user);

  expect([await placesOf(app, mark), await minio.keys()]).toEqual([[], before]);
});
