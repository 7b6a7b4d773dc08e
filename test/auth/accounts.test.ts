import { afterAll, describe, expect, test } from '@jest/globals';
import { createAuthClient } from 'better-auth/client';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { type AuthApp, newAddress, startAuthApp, password, type Person } from '../support/auth-app.js';
import { eventually } from '../support/eventually.js';

const app = await startAuthApp();
afterAll(app.close);

const newPassword = 'another long password';
const follow = (link: string) => app.send(link.slice(app.url.length));
const refresh = async ({ bearer }: Person, method = 'GET') =>
  (await app.send('/api/auth/session/refresh', { method, headers: bearer })).body.session.activeOrganizationId;
const waitingForLock = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
const someoneWaits = () => eventually(async () => (await app.db.query(waitingForLock)).length > 0);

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

  test('a new secret ends bearer tokens as it ends cookies, and those of release 0.1.0 too', async () => {
    const [current, released] = await Promise.all([app.signUp(), app.signUp()]);
    await app.db.query(`UPDATE session SET token = 'unmarked' WHERE "userId" = $1`, [released.id]);
    const proofs = [current.bearer, { cookie: current.cookie() }, { authorization: 'Bearer unmarked' }];
    const statusesAt = ({ send }: AuthApp) =>
      Promise.all(
        proofs.flatMap((headers) =>
          ['/me', '/api/auth/list-sessions'].map(async (path) => (await send(path, { headers })).status),
        ),
      );
    expect(await statusesAt(app)).toEqual(Array(6).fill(200));

    const changed = await startAuthApp({ databaseUrl: app.settings.databaseUrl, authSecret: newAddress() });
    try {
      expect(await statusesAt(changed)).toEqual(Array(6).fill(401));
      expect((await (await changed.signIn(current.email)).me()).status).toBe(200);
    } finally {
      await changed.close();
    }
  });

  test('a sign-in that had checked the old password when it was replaced gets no session', async () => {
    const { id, email } = await app.signUp();
    const { signingIn } = await app.db.transaction(async (tx) => {
      await tx.query('LOCK TABLE session IN SHARE MODE');
      const signingIn = app.post('/api/auth/sign-in/email', { email, password });
      await someoneWaits();
      await addStaff(tx, { email, role: 'viewer', password: newPassword });
      return { signingIn };
    });
    expect((await signingIn).status).toBe(401);
    expect(await app.db.query('SELECT FROM session WHERE "userId" = $1', [id])).toEqual([]);
  });

  test('a change that had checked the old password when it was replaced does not write over the new one', async () => {
    const { email, bearer } = await app.signUp();
    const { changing } = await app.db.transaction(async (tx) => {
      await tx.query('LOCK TABLE account IN SHARE MODE');
      const changing = app.post(
        '/api/auth/change-password',
        { currentPassword: password, newPassword: password },
        bearer,
      );
      await someoneWaits();
      await addStaff(tx, { email, role: 'viewer', password: newPassword });
      return { changing };
    });
    expect((await changing).status).toBe(400);
    const { client } = await app.signIn(email, newPassword);
    expect(
      (await client.changePassword({ currentPassword: newPassword, newPassword: password, revokeOtherSessions: true }))
        .error,
    ).toBeNull();
    await expect(app.signIn(email)).resolves.toMatchObject({ email });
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
    expect(kept).toEqual({ created: false, passwordReplaced: false, takenOver: false, roles: ['viewer'] });
    expect((await me()).body.user.roles).toEqual(['viewer']);

    const replaced = await addStaff(app.db, { email, role: 'admin', password: newPassword });
    expect(replaced).toEqual({ created: false, passwordReplaced: true, takenOver: true, roles: ['viewer', 'admin'] });
    expect((await me()).status).toBe(401);
    expect((await app.visitor().resetPassword({ token, newPassword: password })).error?.code).toBe('INVALID_TOKEN');
    await expect(app.signIn(email)).rejects.toThrow('401');
    await expect(app.signIn(email, newPassword)).resolves.toMatchObject({ email });
  });
});
