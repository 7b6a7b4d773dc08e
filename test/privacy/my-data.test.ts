import { beforeAll, expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { chunkBytes } from '../../files/chunks.js';
import { pdfOf } from '../files/contents.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { join, markedUser, newMark, policy, reviewedApplication, vendorFrom } from './planting.js';
import { unzip } from './zip.js';

const app = useApp({ RATE_LIMIT: 'on' });
beforeAll(() => publish(app, policy));

async function dataOf({ token }) {
  const blob = await createClient({ baseUrl: app.url, token, retries: 0 }).privacy.myData();
  const entries = await unzip(Buffer.from(await blob.arrayBuffer()));
  return {
    entries,
    text: Object.entries(entries).flat().join('\n'),
    json: (name: string) => JSON.parse(String(entries[`${name}.json`])),
  };
}

test("each of a team gets what is held on them, and nobody else's", async () => {
  const marks = { owner: newMark(), admin: newMark(), member: newMark(), reviewer: newMark() };
  const [owner, admin, member] = await Promise.all(
    [marks.owner, marks.admin, marks.member].map((mark) => markedUser(app, mark)),
  );
  const [reviewer, shop] = [await markedUser(app, marks.reviewer, 'reviewer'), newMark()];
  const application = await reviewedApplication(app, owner, shop, reviewer);
  const vendor = await vendorFrom(app, owner, application, reviewer);
  await join(owner, vendor, admin, 'admin');
  await join(owner, vendor, member, 'member');
  await admin.must(admin.patch('/vendor/requirements', { answers: { passport: 'Proposed 12345678' } }));
  await owner.must(owner.send('PUT', '/vendor/draft', { answers: { passport: 'Half typed' } }));
  await app.anonymous.post('/api/auth/request-password-reset', { email: owner.email });

  const all = {
    owner: await dataOf(owner),
    admin: await dataOf(admin),
    member: await dataOf(member),
    reviewer: await dataOf(reviewer),
  };
  const secrets = await app.db.query(`SELECT token AS secret FROM session UNION SELECT password FROM account
    UNION SELECT id FROM invitation UNION SELECT identifier FROM verification UNION SELECT wrapped_key FROM vendor_file`);
  for (const [whose, { text }] of Object.entries(all)) {
    expect(Object.keys(marks).filter((person) => text.includes(marks[person]))).toEqual([whose]);
    expect(secrets.filter(({ secret }) => text.includes(secret))).toEqual([]);
    expect(text).not.toMatch(/Private note|Register has|reset-password|k1\./);
  }

  const { json, entries } = all.owner;
  expect(json('user')).toMatchObject([{ id: owner.id, name: owner.name, email: owner.email }]);
  expect(json('applications')).toMatchObject([{ id: application.id, answers: { passport: application.passport } }]);
  expect(json('vendors')).toMatchObject([
    { answers: { passport: application.passport }, proposedAnswers: { passport: 'Proposed 12345678' } },
  ]);
  expect(json('draft')).toMatchObject([{ plain: { answers: { passport: 'Half typed' } } }]);
  expect(json('history').map(({ data }) => data?.text)).toContain(`Mend ${shop}`);
  expect(json('mail').map(({ content }) => content.kind)).toContain('approved');
  expect(json('files').map(({ id }) => entries[`files/${id}-${shop}.pdf`].includes(shop))).toEqual([true, true]);

  expect(all.admin.json('vendors')).toMatchObject([{ answers: vendor.answers }]);
  expect(all.member.json('memberships')).toMatchObject([{ role: 'member', businessName: vendor.businessName }]);
  expect(all.member.text).not.toContain('Street');
  const partner = await app.user();
  await join(owner, vendor, partner, 'owner');
  expect((await dataOf(partner)).json('vendors')).toMatchObject([{ answers: vendor.answers }]);
  expect(all.reviewer.text).not.toContain(shop);
  await owner.must(
    owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: admin.email, organizationId: vendor.id }),
  );
  expect((await dataOf(admin)).text).not.toContain(`${shop} Street`);
});

test('an unproven address does not show what was sent to it', async () => {
  const [user, root] = [await app.user(), await app.user('superAdmin')];
  await root.must(root.post('/admin/staff/invitations', { email: user.email, roles: ['viewer'] }));
  expect((await dataOf(user)).json('staff-invitations')).toEqual([]);
  await app.db.query(`UPDATE "user" SET "emailVerified" = true WHERE id = $1`, [user.id]);
  expect((await dataOf(user)).json('staff-invitations')).toMatchObject([{ roles: ['viewer'] }]);
});

test('a long list comes whole', async () => {
  const user = await app.user();
  await app.db.query(
    `INSERT INTO session (id, token, "userId", "expiresAt") SELECT 'id' || n, 'token' || n, $1, now() + '1 day' FROM generate_series(2, 100) n`,
    [user.id],
  );
  expect((await dataOf(user)).json('sessions')).toHaveLength(100);
});

test('files come under safe names of their own, and one that the scanner holds is left out with the reason', async () => {
  const user = await app.user();
  const content = pdfOf(2.5 * chunkBytes);
  const files = [await user.must(user.upload(content))];
  for (const name of ['../..\\C:run.bat', '語'.repeat(255), 'same.pdf', 'same.pdf', 'waits.pdf', 'virus.pdf']) {
    files.push(await user.document());
    const scan = { 'waits.pdf': 'pending', 'virus.pdf': 'infected' }[name] ?? 'passed';
    await app.db.query(`UPDATE vendor_file SET name = $2, scan = $3 WHERE id = $1`, [files.at(-1).id, name, scan]);
  }

  const sent = Object.entries((await dataOf(user)).entries).filter(([path]) => path.startsWith('files/'));
  const names = [
    'document.pdf',
    '.._.._C_run.bat.pdf',
    `${'語'.repeat(60)}.pdf`,
    'same.pdf',
    'same.pdf',
    'waits.pdf.left-out.txt',
    'virus.pdf.left-out.txt',
  ];
  expect(sent.map(([path]) => path)).toEqual(names.map((name, index) => `files/${files[index].id}-${name}`));
  expect(sent[0][1].equals(content)).toBe(true);
  expect(sent.slice(-2).map(([, why]) => String(why))).toEqual([
    expect.stringContaining('waits'),
    expect.stringContaining('found a virus'),
  ]);
});

test('a file that the store has lost part of breaks the download', async () => {
  const user = await app.user();
  const { id } = await user.must(user.upload(pdfOf(2.5 * chunkBytes)));
  await app.db.query(`DELETE FROM vendor_file_chunk WHERE file_id = $1 AND position = 2`, [id]);
  await expect(user.get('/vendor/my-data')).rejects.toThrow('terminated');
});

test('downloads are rate limited for each user', async () => {
  const user = await app.user();
  for (let sent = 0; sent < 10; sent++) await user.must(user.get('/vendor/my-data'));
  expect((await user.get('/vendor/my-data')).statusCode).toBe(429);
});
