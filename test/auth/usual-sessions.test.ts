import fc from 'fast-check';
import { type AuthApp, type Person, startAuthApp } from '../support/auth-app.js';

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
  const ours = await auth.findUsualSession(sent);
  if (!ours) return undefined;
  expect(await auth.api.getSession({ headers: new Headers(sent), query: { disableRefresh: true } })).toMatchObject(
    ours,
  );
  return ours.user.id;
}

async function expectRefused(ways: Sent[], by = app) {
  for (const headers of ways) expect((await by.send('/me', { headers })).status).toBe(401);
}

describe('the session check of one statement', () => {
  it('admits each usual way to send a session, with its role and active vendor', async () => {
    const owner = await app.signUp();
    const organizationId = await app.makeVendor(owner);
    await owner.client.organization.setActive({ organizationId });
    await app.db.query(`UPDATE "user" SET role = 'reviewer' WHERE id = $1`, [owner.id]);

    for (const sent of usualWays(owner)) expect(await admitted(sent)).toBe(owner.id);
    expect(await app.auth.findUsualSession(owner.bearer)).toMatchObject({
      user: { role: 'reviewer' },
      session: { activeOrganizationId: organizationId },
    });
  });

  it.each([
    ['expired', `UPDATE session SET "expiresAt" = now() - interval '1 second' WHERE "userId" = $1`],
    ['revoked', `DELETE FROM session WHERE "userId" = $1`],
    ['banned', `UPDATE "user" SET banned = true WHERE id = $1`],
  ])('refuses the very next request of a session that is %s', async (_, change) => {
    const holder = await app.signUp();
    expect((await holder.me()).status).toBe(200);
    await app.db.query(change, [holder.id]);
    await expectRefused(usualWays(holder));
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
