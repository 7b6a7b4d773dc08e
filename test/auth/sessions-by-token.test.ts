import fc from 'fast-check';
import { type AuthApp, password, type Person, startAuthApp } from '../support/auth-app.js';
import { cookieJar } from '../support/oidc-provider.js';
import { enrol } from '../support/two-factor.js';

type Sent = { authorization?: string; cookie?: string };

let app: AuthApp;
let person: Person;
let other: Person;
beforeAll(async () => {
  app = await startAuthApp();
  [person, other] = [await app.signUp(), await app.signUp()];
});
afterAll(() => app.close());

const signedToken = (who: Person) => /session_token=([^;]+)/.exec(who.cookie())![1]!;
const usualWays = (who: Person): Sent[] => [
  who.bearer,
  { authorization: `Bearer ${signedToken(who)}` },
  { authorization: `Bearer ${decodeURIComponent(signedToken(who))}` },
  { cookie: who.cookie() },
  { cookie: `theme=dark; ${who.cookie()}; lang=en` },
];

/** Who the one statement lets in, having checked that Better-Auth would say all the same of them. */
async function admitted(sent: Sent, { auth } = app) {
  const ours = await auth.findSessionByToken(sent);
  if (!ours) return undefined;
  expect(await auth.api.getSession({ headers: new Headers(sent), query: { disableRefresh: true } })).toMatchObject(
    ours,
  );
  return ours.user.id;
}

/** Better-Auth deletes an expired session that it meets, so the one statement goes first. */
async function expectRefused(ways: Sent[], by = app) {
  for (const sent of ways) expect(await by.auth.findSessionByToken(sent)).toBeUndefined();
  for (const sent of ways) expect(await by.auth.api.getSession({ headers: new Headers(sent) })).toBeNull();
  for (const headers of ways) expect((await by.send('/me', { headers })).status).toBe(401);
}

describe('the session check of one statement', () => {
  it('admits each usual way to send a session, with its role and active vendor', async () => {
    const owner = await app.signUp();
    const organizationId = await app.makeVendor(owner);
    await owner.client.organization.setActive({ organizationId });
    await app.db.query(`UPDATE "user" SET role = 'reviewer' WHERE id = $1`, [owner.id]);

    for (const sent of usualWays(owner)) expect(await admitted(sent)).toBe(owner.id);
    expect(await app.auth.findSessionByToken(owner.bearer)).toMatchObject({
      user: { role: 'reviewer' },
      session: { activeOrganizationId: organizationId },
    });
  });

  it.each([
    ['expired', `UPDATE session SET "expiresAt" = now() - interval '1 second' WHERE "userId" = $1`],
    ['revoked', `DELETE FROM session WHERE "userId" = $1`],
  ])('refuses the very next request of a session that is %s', async (_, change) => {
    const holder = await app.signUp();
    expect((await holder.me()).status).toBe(200);
    await app.db.query(change, [holder.id]);
    await expectRefused(usualWays(holder));
  });

  it('refuses a banned user, whose session Better-Auth ends', async () => {
    const [holder, superAdmin] = [await app.signUp(), await app.signUp()];
    await app.db.query(`UPDATE "user" SET role = 'superAdmin' WHERE id = $1`, [superAdmin.id]);
    await superAdmin.client.admin.banUser({ userId: holder.id });
    await expectRefused(usualWays(holder));
  });

  it('refuses one whose session has outlived the ban, which both report', async () => {
    const holder = await app.signUp();
    await app.db.query(`UPDATE "user" SET banned = true WHERE id = $1`, [holder.id]);
    for (const headers of usualWays(holder)) {
      expect(await admitted(headers)).toBe(holder.id);
      expect((await app.send('/me', { headers })).status).toBe(401);
    }
  });

  it('refuses a sign-in that awaits its second factor, and admits it afterwards', async () => {
    const holder = await app.signUp();
    const { nextCode } = await enrol(app.url, holder.bearer, password);
    await expectRefused(usualWays(holder));

    // As an older release would store it, which knows of no challenge.
    const insert = `INSERT INTO session (id, token, "userId", "expiresAt") VALUES ($1, $2, $1, now() + '1 day')`;
    await app.db.query(insert, [holder.id, holder.token]);
    const jar = cookieJar();
    await jar.post(`${app.url}/api/auth/sign-in/email`, { email: holder.email, password });
    expect(jar.cookie()).toContain('two_factor');
    await expectRefused([{ cookie: jar.cookie() }, ...usualWays(holder)]);

    await jar.post(`${app.url}/api/auth/two-factor/verify-totp`, { code: nextCode() });
    expect(await admitted({ cookie: jar.cookie() })).toBe(holder.id);
  });

  it('gives each of several simultaneous requests its own session', async () => {
    const gone = await app.signUp();
    await gone.client.signOut();
    const sent = [person, gone, other, person].map(({ bearer }) => bearer);
    const found = await Promise.all(sent.map((each) => app.auth.findSessionByToken(each)));
    expect(found.map((each) => each?.user.id)).toEqual([person.id, undefined, other.id, person.id]);
  });

  it('refuses a cookie that is unsigned, or signed for another session', async () => {
    const forged = `${person.token}.${signedToken(other).split('.')[1]}`;
    await expectRefused([
      { cookie: `better-auth.session_token=${person.token}` },
      { cookie: `better-auth.session_token=${forged}` },
      { authorization: `Bearer ${forged}` },
    ]);
  });

  it('refuses every session under a changed secret', async () => {
    const { databaseUrl } = app.settings;
    const changed = await startAuthApp({ databaseUrl, authSecret: 'Zq4vB7nM1xC8kL5jH2gF9dS6aP3oW0eR' });
    await expectRefused(usualWays(person), changed).finally(() => changed.close());
  });

  it('reads only the secure cookie when the service is on https', async () => {
    const secure = await startAuthApp({ databaseUrl: app.settings.databaseUrl, publicUrl: 'https://vendors.example' });
    try {
      expect(await admitted({ cookie: `__Secure-${person.cookie()}` }, secure)).toBe(person.id);
      expect(await admitted({ cookie: person.cookie() }, secure)).toBeUndefined();
    } finally {
      await secure.close();
    }
  });

  it('admits nobody whom Better-Auth would refuse or take for somebody else', async () => {
    const genuine = fc.constantFrom(
      ...[person, other].flatMap((who) => [who.token, signedToken(who), decodeURIComponent(signedToken(who))]),
    );
    const damaged = fc
      .tuple(genuine, fc.nat(110), fc.constantFrom('', ...'A.%=;" _'))
      .map(([text, at, typed]) => text.slice(0, at) + typed + text.slice(at + 1));
    const value = fc.oneof({ arbitrary: genuine, weight: 3 }, { arbitrary: damaged, weight: 1 });
    const name = fc.constantFrom(
      ...['', '', '', 'x', '__Secure-'].map((prefix) => `${prefix}better-auth.session_token`),
    );
    const cookie = fc
      .array(fc.tuple(name, value), { maxLength: 2 })
      .map((all) => all.map((pair) => pair.join('=')).join('; '));
    const authorization = fc
      .tuple(fc.constantFrom('Bearer', 'Bearer', 'bearer', 'Basic'), value)
      .map((parts) => parts.join(' '));

    const outcomes = new Set<string | undefined>();
    await fc.assert(
      fc.asyncProperty(fc.record({ cookie, authorization }, { requiredKeys: [] }), async (sent) => {
        outcomes.add(await admitted({ ...sent }));
      }),
      { seed: 14, numRuns: 600 },
    );
    expect(outcomes).toEqual(new Set([person.id, other.id, undefined]));
  });
});
