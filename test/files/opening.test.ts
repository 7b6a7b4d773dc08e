import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { chunkBytes } from '../../files/chunks.js';
import { useApp } from '../support/app.js';
import { pdfOf } from './contents.js';
import { licence, publishDocumentPolicy } from './documents.js';

const app = useApp();
beforeAll(() => publishDocumentPolicy(app));

const download = async (caller, { id }) => (await caller.get(`/vendor/files/${id}`)).statusCode;
const open = async (caller, { id }) => (await caller.get(`/admin/vendor/files/${id}`)).statusCode;
const openingsOf = async (application) =>
  (await app.reviewer.timeline(application)).filter(({ type }) => type === 'vendor.application.file_opened');

async function submitted() {
  const applicant = await app.user();
  const file = await applicant.document('A licence', 'licence.pdf');
  return { file, ...(await app.apply({ answers: licence(file) }, applicant)) };
}

test("another user's file is as an unknown one, to staff too until it is submitted", async () => {
  const [uploader, other] = [await app.user(), await app.user()];
  const file = await uploader.document();
  const unknown = (await other.get(`/vendor/files/${randomUUID()}`)).text;
  expect((await other.get(`/vendor/files/${file.id}`)).text).toBe(unknown);
  expect((await other.delete(`/vendor/files/${file.id}`)).text).toBe(unknown);
  expect((await app.admin.get(`/admin/vendor/files/${file.id}`)).text).toBe(unknown);
  expect((await other.get('/vendor/files')).data).toEqual([]);
  expect(await download(uploader, file)).toBe(200);
});

test('each opening by staff is on the timeline, and nothing else is', async () => {
  const application = await submitted();
  const { file, applicant } = application;
  const viewer = await app.user('viewer');
  expect([await open(viewer, file), await open(applicant, file), await download(app.admin, file)]).toEqual([
    403, 403, 404,
  ]);
  expect(await download(applicant, file)).toBe(200);
  const headers = { Authorization: `Bearer ${app.reviewer.token}` };
  const head = await fetch(`${app.url}/admin/vendor/files/${file.id}`, { method: 'HEAD', headers });
  expect(head.headers.get('Content-Length')).toBe(String(file.size));
  expect(await openingsOf(application)).toEqual([]);

  const superAdmin = await app.user('superAdmin');
  const { key } = await superAdmin.must(superAdmin.post('/admin/api-keys', { name: 'Checks', role: 'reviewer' }));
  expect(await open(app.reviewer, file)).toBe(200);
  expect((await createClient({ baseUrl: app.url, apiKey: key }).files.open(file.id)).size).toBe(file.size);
  expect(await openingsOf(application)).toMatchObject([
    { actor: { id: app.reviewer.id }, file: { id: file.id, name: 'licence.pdf' } },
    { actor: { type: 'apiKey', name: 'Checks' } },
  ]);
});

test('a submitted file stays for staff after it is replaced, and cannot be deleted', async () => {
  const application = await submitted();
  const { file, applicant } = application;
  await app.reviewer.must(app.reviewer.requestChanges(application));
  await applicant.must(applicant.amend(application, { answers: licence(await applicant.document('Another')) }));
  expect((await applicant.delete(`/vendor/files/${file.id}`)).statusCode).toBe(409);
  expect(await open(app.reviewer, file)).toBe(200);
});

test("a vendor's owners and admins get the files in its answers, for as long as they are members", async () => {
  const application = await submitted();
  const { file: replaced, applicant: owner } = application;
  const [file, unused] = [await owner.document('Current'), await owner.document('Private')];
  await app.reviewer.requestChanges(application);
  await owner.amend(application, { answers: licence(file) });
  await app.reviewer.must(app.reviewer.approve(application));
  await owner.post('/api/auth/session/refresh', {});

  async function join(role: string) {
    const user = await app.user();
    const { id } = await owner.must(owner.post('/api/auth/organization/invite-member', { email: user.email, role }));
    await user.must(user.post('/api/auth/organization/accept-invitation', { invitationId: id }));
    return user;
  }
  const [admin, member] = [await join('admin'), await join('member')];
  const rival = await submitted();
  await app.reviewer.must(app.reviewer.approve(rival));

  expect(await Promise.all([file, replaced, unused].map((each) => download(admin, each)))).toEqual([200, 404, 404]);
  expect([await download(member, file), await download(rival.applicant, file)]).toEqual([404, 404]);
  expect((await admin.delete(`/vendor/files/${file.id}`)).statusCode).toBe(404);
  await owner.must(owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: admin.email }));
  expect(await download(admin, file)).toBe(404);
});

test.each([
  [
    'a changed byte',
    `UPDATE vendor_file_chunk SET encrypted = set_byte(encrypted, 99, get_byte(encrypted, 99) # 1) WHERE file_id = $1`,
  ],
  [
    'chunks in another order',
    `WITH gone AS (DELETE FROM vendor_file_chunk WHERE file_id = $1 RETURNING *)
     INSERT INTO vendor_file_chunk SELECT file_id, 1 - position, encrypted FROM (SELECT * FROM gone ORDER BY 2) sorted`,
  ],
  ['its end cut off', `UPDATE vendor_file SET size = ${chunkBytes} WHERE id = $1`],
  ['no chunks', `DELETE FROM vendor_file_chunk WHERE file_id = $1`],
])('a stored file with %s is not served', async (_, damage) => {
  const { id } = await app.admin.must(app.admin.upload(pdfOf(2 * chunkBytes)));
  await app.db.query(damage, [id]);
  expect(await app.admin.get(`/vendor/files/${id}`)).toMatchObject({
    statusCode: 500,
    message: expect.stringContaining('file store'),
  });
});

test('damage further on breaks the download off', async () => {
  const { id } = await app.admin.must(app.admin.upload(pdfOf(2 * chunkBytes)));
  await app.db.query(`UPDATE vendor_file_chunk SET encrypted = 'x' WHERE file_id = $1 AND position = 1`, [id]);
  await expect(app.admin.get(`/vendor/files/${id}`)).rejects.toThrow(/terminated|fetch failed/);
});
