import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { password as oldPassword } from '../support/password.js';

const app = useApp();
const password = 'chosen by the invitee';
const newAddress = () => `${randomUUID()}@example.com`;
let superAdmin;
beforeAll(async () => void (superAdmin = await app.user('superAdmin')));

async function invite(email: string, roles = ['reviewer'], by = superAdmin) {
  const earlier = app.smtp.to(email).length;
  const invitation = await by.must(by.post('/admin/staff/invitations', { email, roles }));
  const { text } = await eventually(() => app.smtp.to(email)[earlier] ?? null);
  return { ...invitation, token: /token=(\S+)/.exec(text!)![1] };
}

const accept = ({ token }, fields: object = { password }, caller = app.anonymous) =>
  caller.post('/staff/invitations/accept', { token, ...fields });
const signIn = (email: string, typed: string) =>
  app.anonymous.post('/api/auth/sign-in/email', { email, password: typed });
const listed = async (email: string) =>
  (await superAdmin.get('/admin/staff')).data.find((member) => member.email === email);

test("the mail names the role in people's words", async () => {
  const email = newAddress();
  await invite(email, ['superAdmin']);
  expect(app.smtp.to(email)[0].text).toMatch(/as\s+super\s+admin\./);
});

test('the link makes a verified account with the roles, once', async () => {
  const email = newAddress();
  const invitation = await invite(email, ['admin', 'viewer']);
  const { token, ...shown } = invitation;
  expect((await app.anonymous.post('/staff/invitations/look-up', { token })).data).toEqual({
    ...shown,
    account: 'none',
  });
  expect((await superAdmin.get('/admin/staff/invitations')).data).toContainEqual(shown);
  expect(await listed(email)).toBeUndefined();

  const answers = await Promise.all([1, 2, 3].map(() => accept(invitation, { password, name: 'New Hire' })));
  expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([200, 404, 404]);
  expect(await listed(email)).toMatchObject({ name: 'New Hire', emailVerified: true, roles: ['viewer', 'admin'] });
  expect((await signIn(email, password)).statusCode).toBe(200);
});

test('whoever registered the address first gets nothing, and loses the account', async () => {
  const firstComer = await app.user();
  const invitation = await invite(firstComer.email);
  expect((await firstComer.get('/admin/vendors')).statusCode).toBe(403);
  expect((await accept(invitation, {}, firstComer)).errors).toMatchObject([{ path: ['password'] }]);
  expect((await firstComer.get('/admin/vendors')).statusCode).toBe(403);

  expect((await accept(invitation)).data).toMatchObject({ id: firstComer.id, roles: ['reviewer'] });
  expect((await firstComer.get('/admin/vendors')).statusCode).toBe(401);
  expect((await signIn(firstComer.email, oldPassword)).statusCode).toBe(401);
});

test('a verified account accepts with its own session, and keeps its password and roles', async () => {
  const viewer = await app.user('viewer');
  await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [viewer.id]);
  const invitation = await invite(viewer.email);
  expect((await accept(invitation)).statusCode).toBe(401);
  expect((await accept(invitation, { password }, app.admin)).statusCode).toBe(403);

  expect((await accept(invitation, {}, viewer)).data.roles).toEqual(['viewer', 'reviewer']);
  expect((await signIn(viewer.email, oldPassword)).statusCode).toBe(200);
});

test.each<[string, (invitation: any, sender: any) => Promise<unknown>]>([
  ['is cancelled', ({ id }) => superAdmin.must(superAdmin.delete(`/admin/staff/invitations/${id}`))],
  ['is replaced', ({ email }) => invite(email)],
  ['expires', ({ id }) => app.db.query('UPDATE staff_invitation SET expires_at = now() WHERE id = $1', [id])],
  ['has a sender who is removed', (_, { id }) => superAdmin.must(superAdmin.delete(`/admin/staff/${id}`))],
  [
    'has a sender who is removed and comes back',
    async (_, { id, email }) => {
      await superAdmin.must(superAdmin.delete(`/admin/staff/${id}`));
      await superAdmin.must(superAdmin.post('/admin/staff', { email, roles: ['superAdmin'] }));
    },
  ],
  ['has a sender whose unverified account is taken over', async (_, { email }) => accept(await invite(email))],
  [
    "is for someone who is demoted through Better-Auth's route",
    async ({ email }) =>
      superAdmin.post('/api/auth/admin/set-role', { userId: (await listed(email)).id, role: 'user' }),
  ],
  ['has a sender who is banned', (_, { id }) => superAdmin.post('/api/auth/admin/ban-user', { userId: id })],
  ['is for someone who is removed', async ({ email }) => superAdmin.delete(`/admin/staff/${(await listed(email)).id}`)],
])('a link is dead once its invitation %s', async (_, end) => {
  const [sender, { email }] = await Promise.all([app.user('superAdmin'), app.user('viewer')]);
  const invitation = await invite(email, ['superAdmin'], sender);
  await end(invitation, sender);
  expect((await accept(invitation)).statusCode).toBe(404);
});

test('a banned account can neither be invited nor accept', async () => {
  const { id, email } = await app.user();
  const invitation = await invite(email);
  await superAdmin.post('/api/auth/admin/ban-user', { userId: id });
  expect((await accept(invitation)).statusCode).toBe(409);
  expect((await superAdmin.post('/admin/staff/invitations', { email, roles: ['viewer'] })).statusCode).toBe(409);
});

test('no table keeps the token once the mail has gone', async () => {
  const { token, email } = await invite(newAddress());
  await eventually(async () => (await app.count(`mail WHERE recipient = $1 AND state = 'sent'`, [email])) === 1);
  expect(JSON.stringify(await app.db.query('SELECT * FROM mail, staff_invitation'))).not.toContain(token);
});

test('the list shows who was given a role without proof of the address', async () => {
  const { email } = await app.user();
  await superAdmin.must(superAdmin.post('/admin/staff', { email, roles: ['viewer'] }));
  expect(await listed(email)).toMatchObject({ emailVerified: false });
});
