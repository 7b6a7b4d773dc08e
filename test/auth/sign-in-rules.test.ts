import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { resources } from '../../api/routes/index.js';
import { accounts } from '../../cli/doctor/checks/accounts.js';
import { ensureFirstAdmin } from '../../cli/first-admin.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { business, useApp } from '../support/app.js';
import { newAddress } from '../support/auth-app.js';
import { callerOf } from '../support/caller.js';
import { startOidcProvider } from '../support/oidc-provider.js';
import { enrol } from '../support/two-factor.js';

const provider = await startOidcProvider({ conformIdTokenClaims: false });
afterAll(provider.stop);
const env = { ...provider.env, PASSWORD_SIGN_IN: 'off', REQUIRE_VERIFIED_EMAIL: 'on', REQUIRE_STAFF_2FA: 'on' };
const app = useApp(env);

const verify = ({ id }: { id: string }) => app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [id]);
const withFactor = async ({ token }: { token: string }) =>
  app.withToken((await enrol(app.url, { authorization: `Bearer ${token}` })).token);
const throughProvider = async (email: string) => (await provider.signIn(app.url, provider.person({ email }))).cookie();

let superAdmin;
beforeAll(async () => {
  await expect(ensureFirstAdmin(app.db, parseConfiguration(env))).rejects.toThrow('ADMIN_EMAIL');
  const { email } = await ensureFirstAdmin(app.db, parseConfiguration({ ...env, ADMIN_EMAIL: newAddress() }));
  superAdmin = app.withToken((await enrol(app.url, { cookie: await throughProvider(email) })).token);
});

test('anyone can read what is on, and no secret', async () => {
  expect((await app.anonymous.get('/sign-in-options')).data).toEqual({
    password: false,
    oidc: { name: null },
    requireVerifiedEmail: true,
    requireStaffTwoFactor: true,
  });
});

describe('REQUIRE_STAFF_2FA', () => {
  test('closes every staff route to a token, a cookie and a role given later, until there is a factor', async () => {
    const user = await app.user();
    await verify(user);
    const byCookie = callerOf(app.url, { Cookie: await throughProvider(user.email) });
    await superAdmin.must(superAdmin.post('/admin/staff', { email: user.email, roles: ['superAdmin'] }));

    const ours = resources.flatMap(({ routes }) => routes).filter(({ access }) => typeof access === 'object');
    const theirs = ['list-users', 'set-role', 'impersonate-user', 'create-user'].map((name) => ({
      method: name === 'list-users' ? 'get' : 'post',
      path: `/api/auth/admin/${name}`,
    }));
    for (const { method, path } of [...ours, ...theirs]) {
      for (const caller of [user, byCookie]) {
        const { statusCode, text } = await caller.send(method.toUpperCase(), path.replace(/:\w+/g, 'x'));
        expect([path, statusCode, text]).toEqual([path, 403, expect.stringContaining('REQUIRE_STAFF_2FA')]);
      }
    }
    expect((await user.get('/vendor/applications/my')).statusCode).toBe(200);

    const passed = await withFactor(user);
    expect((await passed.get('/admin/staff')).data).toContainEqual(
      expect.objectContaining({ id: user.id, twoFactorEnabled: true }),
    );
    expect((await passed.get('/api/auth/admin/list-users')).statusCode).toBe(200);
    expect((await byCookie.get('/admin/staff')).statusCode).toBe(401);
  });

  test('leaves API keys alone, and lets nobody set the flag', async () => {
    const { key } = await superAdmin.must(superAdmin.post('/admin/api-keys', { name: 'CRM', role: 'viewer' }));
    expect((await app.withToken(key).get('/admin/vendors')).statusCode).toBe(200);
    const change = { userId: app.reviewer.id, data: { twoFactorEnabled: true } };
    expect((await superAdmin.post('/api/auth/admin/update-user', change)).statusCode).toBe(403);
  });
});

describe('REQUIRE_VERIFIED_EMAIL', () => {
  test('holds for applying and for joining a team', async () => {
    const [owner, guest] = [await app.user(), await app.user()];
    expect(await owner.post('/vendor/applications', business())).toMatchObject({
      statusCode: 403,
      errors: [{ code: 'email_not_verified' }],
    });
    await verify(owner);
    await superAdmin.must(superAdmin.approve(await app.apply({}, owner)));
    await owner.post('/api/auth/session/refresh', {});

    const invitation = await owner.post('/api/auth/organization/invite-member', { email: guest.email, role: 'member' });
    const join = () => guest.post('/api/auth/organization/accept-invitation', { invitationId: invitation.data.id });
    expect((await join()).data.code).toBe('EMAIL_NOT_VERIFIED');
    await verify(guest);
    expect((await join()).statusCode).toBe(200);
  });

  test('holds for every way to give a staff role, and not for taking one', async () => {
    const { id: userId, email } = await app.user();
    for (const [path, body] of [
      ['/admin/staff', { email, roles: ['viewer'] }],
      ['/api/auth/admin/set-role', { userId, role: ['user', 'viewer'] }],
      ['/api/auth/admin/update-user', { userId, data: { role: 'viewer' } }],
      ['/api/auth/admin/create-user', { email: newAddress(), name: 'New', role: 'viewer' }],
    ] as const) {
      const { statusCode, text } = await superAdmin.post(path, body);
      expect([path, statusCode, text]).toEqual([path, 409, expect.stringContaining('REQUIRE_VERIFIED_EMAIL')]);
    }
    const rules = { password: true, requireVerifiedEmail: true };
    await expect(addStaff(app.db, { email, role: 'viewer' }, rules)).rejects.toThrow('REQUIRE_VERIFIED_EMAIL');
    expect(await app.count(`"user" WHERE id = $1 AND role = 'user'`, [userId])).toBe(1);

    const { email: unverified } = await app.user('viewer', 'admin');
    expect((await superAdmin.post('/admin/staff', { email: unverified, roles: ['viewer'] })).statusCode).toBe(200);
  });
});

describe('PASSWORD_SIGN_IN=off', () => {
  test('closes every route that takes or resets a password', async () => {
    const routes = [
      'sign-up/email',
      'sign-in/email',
      'request-password-reset',
      'reset-password',
      'change-password',
      'request-address-change',
    ];
    for (const route of [...routes, 'verify-password', 'admin/set-user-password']) {
      const { statusCode, data } = await superAdmin.post(`/api/auth/${route}`, {});
      expect([route, statusCode, data.code]).toEqual([route, 403, 'EMAIL_PASSWORD_DISABLED']);
    }
    const create = (more = {}) =>
      superAdmin.post('/api/auth/admin/create-user', { email: 'made@example.com', name: 'Made', ...more });
    expect((await create({ password: 'a long password' })).data.code).toBe('EMAIL_PASSWORD_DISABLED');
    expect((await create()).statusCode).toBe(200);
  });

  test('has `doctor` count the accounts that it locks out', async () => {
    const examine = () => accounts.run({ settings: app.settings, database: async () => app.db } as any);
    await app.db.query('UPDATE "user" SET "emailVerified" = true');
    await provider.signIn(app.url, provider.person({ email_verified: false }));
    expect((await examine()).status).toBe('ok');
    await app.user();
    expect(await examine()).toMatchObject({ status: 'warning', found: expect.stringContaining('address: 1.') });
  });

  test('an invitation and `staff add` give the account to whoever the provider says has its address', async () => {
    const [invited, added] = [await app.user(), await app.user()];
    await superAdmin.must(superAdmin.post('/admin/staff/invitations', { email: invited.email, roles: ['viewer'] }));
    const token = /token=(\S+)/.exec((await app.smtp.waitFor(invited.email, /./)).text!)![1];
    const accept = (more = {}) => app.anonymous.post('/staff/invitations/accept', { token, ...more });
    expect((await accept({ password: 'a long password' })).message).toContain('PASSWORD_SIGN_IN');
    expect((await accept()).statusCode).toBe(200);
    await addStaff(app.db, { email: added.email, role: 'viewer' }, app.settings.signIn);

    for (const { id, email, get } of [invited, added]) {
      expect((await get('/vendor/applications/my')).statusCode).toBe(401);
      const owner = callerOf(app.url, { Cookie: await throughProvider(email) });
      expect((await owner.get('/api/auth/get-session')).data.user).toMatchObject({ id, role: 'viewer' });
    }
  });
});
