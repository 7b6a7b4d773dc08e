import { afterAll, describe, expect, test } from '@jest/globals';
import { createAuthClient } from 'better-auth/client';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { newAddress, startAuthApp, password, type Person } from '../support/auth-app.js';

const app = await startAuthApp();
afterAll(app.close);

const newPassword = 'another long password';
const follow = (link: string) => app.send(link.slice(app.url.length));
const refresh = async ({ bearer }: Person, method = 'GET') =>
  (await app.send('/api/auth/session/refresh', { method, headers: bearer })).body.session.activeOrganizationId;

async function resetTokenFor(email: string) {
  await app.visitor().requestPasswordReset({ email });
  const { headers } = await follow((await app.mailTo(email, 'password_reset')).url);
  const landing = new URL(headers.get('location')!);
  expect(landing.origin + landing.pathname).toBe(`${app.url}/app/reset-password`);
  return landing.searchParams.get('token')!;
}

describe('sessions', () => {
  test('a session works by cookie and by bearer token, until its user signs out', async () => {
    const { email } = await app.signUp();
    const { client, cookie, token, me } = await app.signIn(` ${email.toUpperCase()} `);
    const program = createAuthClient({ baseURL: app.url, fetchOptions: { auth: { type: 'Bearer', token } } });

    expect((await client.getSession()).data?.user.email).toBe(email);
    expect((await program.getSession()).data?.user.email).toBe(email);
    expect((await app.send('/me', { headers: { cookie: cookie() } })).body.user).toMatchObject({ email, roles: [] });
    await client.signOut();
    expect((await me()).status).toBe(401);
  });

  test.each(['GET', 'POST'])('session/refresh by %s is a 401 when signed out', async (method) => {
    for (const headers of [undefined, { authorization: 'Bearer unknown' }, { authorization: 'Bearer a.%zz' }]) {
      expect((await app.send('/api/auth/session/refresh', { method, headers })).status).toBe(401);
      expect((await app.send('/me', { method, headers })).status).toBe(401);
    }
  });

  test.each(['GET', 'POST'])(
    'session/refresh by %s takes the newest membership, as get-session shows',
    async (method) => {
      const owner = await app.signUp();
      expect(await refresh(owner, method)).toBeNull();
      await app.makeVendor(owner);
      const newest = await app.makeVendor(owner);

      const { data } = await owner.client.$fetch('/session/refresh', { method });
      expect(data).toMatchObject({ session: { activeOrganizationId: newest }, user: { id: owner.id } });
      expect(data).toEqual((await owner.client.getSession()).data);
    },
  );

  test('a chosen vendor is kept by session/refresh and by the next sign-in, until the choice is cleared', async () => {
    const owner = await app.signUp();
    const chosen = await app.makeVendor(owner);
    await owner.client.organization.setActive({ organizationId: chosen });
    const newest = await app.makeVendor(owner);

    expect(await refresh(owner)).toBe(chosen);
    expect((await (await app.signIn(owner.email)).me()).body.activeOrganizationId).toBe(chosen);
    await owner.client.organization.setActive({ organizationId: null });
    expect(await refresh(owner)).toBe(newest);
  });

  test('a vendor joined by invitation gives way to a newer one at sign-in, and to any other once left', async () => {
    const [owner, guest] = await Promise.all([app.signUp(), app.signUp()]);
    const organizationId = await app.makeVendor(owner);
    const { data } = await owner.client.organization.inviteMember({
      organizationId,
      email: guest.email,
      role: 'member',
    });
    await guest.client.organization.acceptInvitation({ invitationId: data!.id });
    const own = await app.makeVendor(guest);

    expect(await refresh(guest)).toBe(organizationId);
    expect((await (await app.signIn(guest.email)).me()).body.activeOrganizationId).toBe(own);
    await owner.client.organization.removeMember({ organizationId, memberIdOrEmail: guest.email });
    expect(await refresh(guest)).toBe(own);
  });

  test('simultaneous sign-ups with one address make one account', async () => {
    const body = { email: newAddress(), password, name: 'Twin' };
    const answers = await Promise.all([1, 2, 3].map(() => app.post('/api/auth/sign-up/email', body)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422, 422]);
  });
});

describe('mailed links', () => {
  test('a reset link sets a password once, and ends every session and other link', async () => {
    const { email, me } = await app.signUp();
    const [earlier, token] = [await resetTokenFor(email), await resetTokenFor(email)];

    expect((await app.visitor().resetPassword({ token, newPassword })).error).toBeNull();
    expect((await me()).status).toBe(401);
    for (const spent of [token, earlier]) {
      expect((await app.visitor().resetPassword({ token: spent, newPassword })).error?.code).toBe('INVALID_TOKEN');
    }
    await expect(app.signIn(email)).rejects.toThrow('401');
    await expect(app.signIn(email, newPassword)).resolves.toMatchObject({ email });
  });

  test('a reset for an unknown address answers the same and mails nothing', async () => {
    const email = newAddress();
    expect((await app.visitor().requestPasswordReset({ email })).data?.status).toBe(true);
    expect(await app.mailTo(email, 'password_reset')).toBeUndefined();
  });

  test('a mailed link cannot be made to land on an untrusted site', async () => {
    const [email, target] = [newAddress(), 'https://other.example/'];
    const visitor = app.visitor();
    expect((await visitor.requestPasswordReset({ email, redirectTo: target })).error?.status).toBe(403);
    expect((await visitor.sendVerificationEmail({ email, callbackURL: target })).error?.status).toBe(403);
  });

  test('a verification link verifies the address', async () => {
    const { email, client } = await app.signUp();
    await client.sendVerificationEmail({ email });
    expect((await client.getSession()).data?.user.emailVerified).toBe(false);

    const { headers } = await follow((await app.mailTo(email, 'email_verification')).url);
    expect(headers.get('location')).toBe(`${app.url}/app/verified`);
    expect((await client.getSession()).data?.user.emailVerified).toBe(true);
  });
});

describe('adding staff', () => {
  test('a new account gets a password that signs in', async () => {
    const email = newAddress();
    const { created, generatedPassword } = await addStaff(app.db, { email, role: 'viewer' });
    expect(created).toBe(true);
    expect((await (await app.signIn(email, generatedPassword)).me()).body.user.roles).toEqual(['viewer']);
  });

  test('an existing account keeps its sessions, unless a password is given', async () => {
    const { email, me } = await app.signUp();
    const token = await resetTokenFor(email);
    const kept = await addStaff(app.db, { email: email.toUpperCase(), role: 'viewer' });
    expect(kept).toEqual({ created: false, passwordReplaced: false, roles: ['viewer'] });
    expect((await me()).body.user.roles).toEqual(['viewer']);

    const replaced = await addStaff(app.db, { email, role: 'admin', password: newPassword });
    expect(replaced).toEqual({ created: false, passwordReplaced: true, roles: ['viewer', 'admin'] });
    expect((await me()).status).toBe(401);
    expect((await app.visitor().resetPassword({ token, newPassword: password })).error?.code).toBe('INVALID_TOKEN');
    await expect(app.signIn(email)).rejects.toThrow('401');
    await expect(app.signIn(email, newPassword)).resolves.toMatchObject({ email });
  });
});
