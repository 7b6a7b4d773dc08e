import { afterAll, describe, expect, test } from '@jest/globals';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { setStaffRoles } from '../../services/accounts/staff.js';
import { newAddress, password, type Person, startAuthApp } from '../support/auth-app.js';

const app = await startAuthApp();
afterAll(app.close);

const isVerified = async ({ client }: Person) => (await client.getSession()).data!.user.emailVerified;
const signUp = (fields: object) =>
  app.post('/api/auth/sign-up/email', { email: newAddress(), name: 'Test User', password, ...fields });

async function verificationLink({ client, email }: Person) {
  await client.sendVerificationEmail({ email });
  const { pathname, search, searchParams } = new URL((await app.mailTo(email, 'email_verification')).url);
  return { path: pathname + search, query: { token: searchParams.get('token')! } };
}

describe('which addresses an account may have', () => {
  test.each(['josé@example.com', 'r&d@example.com', 'first=last@example.com', 'post@müller.example', '用户@例子.中国'])(
    '%s signs up, signs in, is verified, asks for a reset and joins a team',
    async (email) => {
      const person = await app.signUp(email);
      const again = await app.signIn(email.toUpperCase().normalize('NFD'));
      expect((await again.me()).body.user).toMatchObject({ id: person.id, email });
      await person.client.verifyEmail({ query: (await verificationLink(person)).query });
      expect(await isVerified(person)).toBe(true);
      await app.visitor().requestPasswordReset({ email });
      expect(await app.mailTo(email, 'password_reset')).toBeDefined();

      const owner = await app.signUp();
      const organizationId = await app.makeVendor(owner);
      const { data } = await owner.client.organization.inviteMember({ organizationId, email, role: 'member' });
      expect((await person.client.organization.acceptInvitation({ invitationId: data!.id })).error).toBeNull();
    },
  );

  test('a domain in Unicode and in punycode is one mailbox, with one account', async () => {
    const { id } = await app.signUp('shop@xn--bcher-kva.example');
    expect((await signUp({ email: 'shop@bücher.example' })).status).toBe(422);
    expect((await app.signIn('shop@bücher.example')).id).toBe(id);
    expect((await app.signIn('shop@bücher。ｅxample')).id).toBe(id);
    expect((await app.signUp('wide@ｅxample。com')).id).toBe((await app.signIn('wide@example.com')).id);
    expect((await addStaff(app.db, { email: 'shop@BÜCHER.example', role: 'viewer' })).created).toBe(false);
  });

  test.each(['a@example', 'a b@example.com', 'a@example.com,b@example.com', 'a@[192.0.2.1]', '"a>"@example.com'])(
    '%s is refused',
    async (email) => expect((await signUp({ email })).status).toBe(400),
  );

  test.each([
    [{ email: 'new\u200b.hire@example.com' }, 'U+200B'],
    [{ name: '\u200b' }, 'blank'],
  ])('what cannot be seen is refused by name: %j', async (fields, cause) => {
    expect(await signUp(fields)).toMatchObject({ status: 400, body: { message: expect.stringContaining(cause) } });
  });
});

describe('a verification link', () => {
  test("only opens a page for a mail scanner, another account, or its holder's browser", async () => {
    const [holder, other] = await Promise.all([app.signUp(), app.signUp()]);
    const { path, query } = await verificationLink(holder);
    for (const headers of [{}, other.bearer, { cookie: holder.cookie(), accept: 'text/html' }]) {
      expect((await app.send(path, { headers })).headers.get('location')).toContain(
        `${app.url}/app/verify-email?token=`,
      );
    }
    expect((await app.visitor().verifyEmail({ query })).error?.status).toBe(401);
    expect((await other.client.verifyEmail({ query })).error?.code).toBe('EMAIL_MISMATCH');
    expect(await isVerified(holder)).toBe(false);
  });

  test("verifies the address for a program with the holder's session, and leads on", async () => {
    const holder = await app.signUp();
    const { headers } = await app.send((await verificationLink(holder)).path, { headers: holder.bearer });
    expect(headers.get('location')).toBe(`${app.url}/app/verified`);
    expect(await isVerified(holder)).toBe(true);
  });
});

test("a corrected address has neither the old one's proof nor its reset links", async () => {
  const [admin, user] = await Promise.all([app.signUp(), app.signUp()]);
  await setStaffRoles(app.db, admin, ['superAdmin']);
  await user.client.verifyEmail({ query: (await verificationLink(user)).query });
  await app.visitor().requestPasswordReset({ email: user.email });
  const token = new URL((await app.mailTo(user.email, 'password_reset')).url).pathname.split('/').at(-1);

  await admin.client.admin.updateUser({ userId: user.id, data: { email: user.email, name: 'Renamed' } });
  expect(await isVerified(user)).toBe(true);
  await admin.client.admin.updateUser({ userId: user.id, data: { email: newAddress() } });
  expect(await isVerified(user)).toBe(false);
  expect((await app.visitor().resetPassword({ token, newPassword: password })).error?.code).toBe('INVALID_TOKEN');
});
