import { afterAll, beforeEach, expect, test } from '@jest/globals';
import { rolesMay } from '../../api/auth/session.js';
import { listStaff } from '../../db/accounts/staff.js';
import type { Permission, StaffRole } from '../../domain/accounts/permissions.js';
import { removeStaff, setStaffRoles } from '../../services/accounts/staff.js';
import { newAddress, password, type Person, racing, startAuthApp } from '../support/auth-app.js';

const app = await startAuthApp();
afterAll(app.close);

const [chief, other] = await Promise.all([app.signUp(), app.signUp()]);
await app.makeVendor(other);
const give = ({ id }: Person, ...roles: StaffRole[]) => setStaffRoles(app.db, { id }, roles);
const ask = (who: Person, route: string, body: object) => app.post(`/api/auth/admin/${route}`, body, who.bearer);
const superAdmins = async () => (await listStaff(app.db)).filter(({ roles }) => roles.includes('superAdmin'));

beforeEach(async () => {
  await give(chief, 'superAdmin');
  await give(other);
});

test.each<[string, StaffRole[], number]>([
  ['a vendor’s owner', [], 0],
  ['a viewer', ['viewer'], 1],
  ['a viewer who is also a reviewer', ['viewer', 'reviewer'], 2],
  ['an admin', ['admin'], 3],
  ['a superAdmin', ['superAdmin'], 6],
])('%s holds the permissions of the role table and no more', async (_, roles, held) => {
  const ladder: Permission[] = [
    { vendor: ['view'] },
    { vendor: ['approve'] },
    { vendor: ['suspend'] },
    { staff: ['manage'] },
    { apiKey: ['manage'] },
    { webhook: ['manage'] },
  ];
  await give(other, ...roles);
  const { user } = (await other.me()).body;
  for (const [rung, permissions] of ladder.entries()) {
    expect(rolesMay(user.roles, permissions)).toBe(rung < held);
    expect((await ask(other, 'has-permission', { permissions })).body.success).toBe(rung < held);
  }
});

test.each<[StaffRole[]]>([[[]], [['viewer', 'reviewer', 'admin']]])(
  'a user with the roles %j can neither rise nor touch another account',
  async (roles) => {
    await give(other, ...roles);
    const userId = chief.id;
    const attempts = {
      'set-role': { userId: other.id, role: 'superAdmin' },
      'create-user': { email: newAddress(), password, name: 'New', role: 'superAdmin' },
      'update-user': { userId, data: { email: newAddress() } },
      'set-user-password': { userId, newPassword: password },
      'impersonate-user': { userId },
      'list-user-sessions': { userId },
      'revoke-user-sessions': { userId },
      'ban-user': { userId },
      'remove-user': { userId },
    };
    for (const [route, body] of Object.entries(attempts)) {
      expect([route, (await ask(other, route, body)).status]).toEqual([route, 403]);
    }
    expect((await other.client.admin.listUsers({ query: {} })).error?.status).toBe(403);
    await app.post('/api/auth/update-user', { name: 'Riser', role: 'superAdmin' }, other.bearer);
    await app.post('/api/auth/sign-up/email', { email: newAddress(), password, name: 'Riser', role: 'superAdmin' });
    expect(await superAdmins()).toMatchObject([{ id: chief.id }]);
  },
);

test('a superAdmin sets known roles, but cannot act as someone else', async () => {
  const { admin } = chief.client;
  const userId = other.id;
  expect((await admin.setRole({ userId, role: ['viewer', 'admin'] as 'admin'[] })).error).toBeNull();
  for (const role of ['root', 'constructor', 'viewer, superAdmin']) {
    expect([role, (await ask(chief, 'set-role', { userId, role })).status]).toEqual([role, 400]);
  }
  expect((await other.me()).body.user.roles).toEqual(['viewer', 'admin']);
  expect((await admin.impersonateUser({ userId })).error?.status).toBe(403);
  expect((await admin.listUserSessions({ userId })).error?.status).toBe(403);
});

test('a ban or a replaced password ends a user’s sessions', async () => {
  const [banned, replaced] = await Promise.all([app.signUp(), app.signUp()]);
  await chief.client.admin.banUser({ userId: banned.id });
  await chief.client.admin.setUserPassword({ userId: replaced.id, newPassword: 'another long password' });
  expect([(await banned.me()).status, (await replaced.me()).status]).toEqual([401, 401]);
  await expect(app.signIn(banned.email)).rejects.toThrow('BANNED_USER');
});

test('an applicant’s account cannot be removed, and the attempt leaves it whole', async () => {
  expect((await chief.client.admin.removeUser({ userId: other.id })).error?.status).toBe(409);
  expect((await other.me()).status).toBe(200);
  await expect(app.signIn(other.email)).resolves.toMatchObject({ id: other.id });
});

test('the last superAdmin stays', async () => {
  const userId = chief.id;
  const refused = { status: 409, body: { code: 'LAST_SUPER_ADMIN' } };
  expect(await ask(chief, 'set-role', { userId, role: 'admin' })).toMatchObject(refused);
  expect(await ask(chief, 'update-user', { userId, data: { role: 'user' } })).toMatchObject(refused);
  await ask(chief, 'update-user', { userId, data: { banned: true } });
  await ask(chief, 'ban-user', { userId });
  await ask(chief, 'remove-user', { userId });
  await expect(removeStaff(app.db, { id: userId })).rejects.toMatchObject({ errorCode: 'CONFLICT' });
  expect(await superAdmins()).toMatchObject([{ id: userId }]);
});

test('of two superAdmins who demote each other at once, one stays', async () => {
  await give(other, 'superAdmin');
  const answers = await racing(app, 'user', [
    () => ask(chief, 'set-role', { userId: other.id, role: 'user' }),
    () => ask(other, 'set-role', { userId: chief.id, role: 'user' }),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await superAdmins()).toHaveLength(1);
});
