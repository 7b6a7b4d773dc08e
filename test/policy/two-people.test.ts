import { describe, expect, test } from '@jest/globals';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { eraseWholly } from '../privacy/planting.js';
import { useApp } from '../support/app.js';
import { apiKeyOf, judge, publish, ruled, rulingOf } from './marketplace.js';
import { judge as judgeVendor, propose } from '../vendors/vendors.js';

const app = useApp();
const checks = [{ key: 'x', label: 'Register' }];
const doubtful = { name: 'doubtful', when: "checks.x != 'passed'", then: 'second_approval' };
const clean = { name: 'clean', when: "checks.x == 'passed'", then: 'approve' };
const withdraw = (staff, { id }) => staff.delete(`/admin/vendor/applications/${id}/approve`);

describe('a failure that a person overrules', () => {
  async function failed(rules: object[]) {
    await publish(app, { checks, rules });
    const [application, checker] = [await app.apply(), await apiKeyOf(app)];
    await checker.must(checker.check(application, 'x', 'failed', { detail: 'Struck off.' }));
    return { application, checker };
  }

  test.each([
    ['before', [doubtful, clean]],
    ['after', [clean, doubtful]],
  ])('still takes two people, where that rule stands %s one that approves', async (_order, rules) => {
    const { application } = await failed(rules);
    await app.reviewer.must(app.reviewer.check(application, 'x', 'passed'));
    await app.admin.must(app.admin.check(application, 'x', 'passed', { detail: 'Seen it.' }));

    expect(await ruled(app, application)).toMatchObject({
      status: 'pending',
      ruling: { rule: 'doubtful', then: 'second_approval', why: expect.stringContaining('overruled the failure of x') },
      checks: [{ state: 'passed', overruled: { by: app.reviewer.id, name: 'reviewer', detail: 'Struck off.' } }],
    });
    expect((await app.reviewer.approve(application)).data.status).toBe('pending');
    expect((await app.admin.approve(application)).data.status).toBe('approved');
  });

  test("is not the same as the checker's own correction", async () => {
    const { application, checker } = await failed([doubtful, clean]);
    await checker.must(checker.check(application, 'x', 'passed'));
    const decided = await ruled(app, application);
    expect([decided.reviewedBy, decided.checks[0].overruled]).toEqual(['rule:clean', undefined]);
  });

  test('is overruled by a key that someone made, unless it alone reported it', async () => {
    await publish(app, { checks, rules: [doubtful] });
    const [application, maker] = [await app.apply(), await app.user('superAdmin')];
    const keyNamed = async (name: string) =>
      app.withToken((await maker.must(maker.post('/admin/api-keys', { name, role: 'reviewer' }))).key);
    const [checker, own] = [await keyNamed('Checker'), await keyNamed('Own')];
    await checker.must(checker.check(application, 'x', 'failed'));
    expect((await own.check(application, 'x', 'passed')).data.checks[0].overruled).toMatchObject({ name: 'Own' });
    expect((await checker.check(application, 'x', 'passed')).data.checks[0].overruled).toBeUndefined();

    const next = await app.apply();
    await own.must(own.check(next, 'x', 'failed'));
    await checker.must(checker.check(next, 'x', 'failed', { detail: 'Struck off.' }));
    expect((await own.check(next, 'x', 'passed')).data.checks[0].overruled).toMatchObject({ detail: 'Struck off.' });
  });

  test('must be one that they saw', async () => {
    const { application } = await failed([doubtful]);
    expect(await app.reviewer.check(application, 'x', 'passed', { replaces: 'pending' })).toMatchObject({
      statusCode: 409,
    });
    expect(await app.reviewer.check(application, 'x', 'passed', { replaces: 'failed' })).toMatchObject({
      statusCode: 200,
    });
  });

  const [isFailed, isPassed] = ["checks.x == 'failed'", "checks.x == 'passed'"];

  test.each<[string, [string, string?][], string]>([
    ['no rule asks for two', [[isFailed, 'reject'], [isPassed]], 'approve'],
    ['it spared a rejection', [[isFailed, 'reject'], [isFailed, 'second_approval'], ['true']], 'second_approval'],
    ['an earlier rule holds either way', [['true'], [isFailed, 'second_approval']], 'approve'],
    [
      'an earlier rule rejects',
      [
        [isPassed, 'reject'],
        [isFailed, 'second_approval'],
      ],
      'reject',
    ],
    [
      'an earlier rule would reject, but waits for another check',
      [
        [`${isPassed} && checks.y != 'passed'`, 'reject'],
        [isFailed, 'second_approval'],
      ],
      'second_approval',
    ],
    ['only the pass lets an earlier rule approve', [[isPassed], ['true', 'second_approval']], 'second_approval'],
  ])('where %s', (_case, rules, then) => {
    expect(rulingOf(rules, { x: 'passed', y: 'pending' }, { overruled: ['x'] }).then).toBe(then);
  });
});

describe('a first approval', () => {
  async function approvedOnce() {
    await publish(app, { checks, rules: [doubtful, clean] });
    const application = await app.apply();
    await app.reviewer.must(app.reviewer.approve(application));
    return application;
  }

  test('ends with a request for changes', async () => {
    const application = await approvedOnce();
    expect((await app.admin.requestChanges(application)).data.approvals).toEqual([]);
    expect((await app.admin.approve(application)).data).toMatchObject({
      status: 'pending',
      approvals: [{ by: app.admin.id }],
    });
  });

  test('is withdrawn by its giver alone, and no rule or single person approves in its place', async () => {
    const application = await approvedOnce();
    expect(await withdraw(app.admin, application)).toMatchObject({ statusCode: 403 });
    expect((await withdraw(app.reviewer, application)).data.approvals).toEqual([]);
    expect(await withdraw(app.reviewer, application)).toMatchObject({ statusCode: 409 });
    expect((await app.reviewer.timeline(application)).at(-1)).toMatchObject({
      type: 'vendor.application.first_approval_withdrawn',
      actor: { id: app.reviewer.id },
    });

    await app.admin.must(app.admin.check(application, 'x', 'passed'));
    expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling: { then: 'second_approval' } });
    expect((await app.admin.approve(application)).data.status).toBe('pending');
    expect((await app.reviewer.approve(application)).data.status).toBe('approved');
    expect(await withdraw(app.admin, application)).toMatchObject({ statusCode: 409 });
  });
});

describe('an API key', () => {
  async function superAdminWithKey() {
    const maker = await app.user('superAdmin');
    const { key, createdBy } = await maker.must(maker.post('/admin/api-keys', { name: 'Mine', role: 'admin' }));
    expect(createdBy).toBe(maker.id);
    return { maker, key: app.withToken(key) };
  }

  test('is bound by selfApproval as its maker is', async () => {
    const requirements = [{ key: 'town', type: 'text', label: 'Town' }];
    await publish(app, { requirements, checks, review: { selfApproval: false } });
    const { maker, key } = await superAdminWithKey();
    const application = await app.apply({ answers: { town: 'Bonn' } }, maker);
    await app.reviewer.note(application, 'Between us.');
    const refused = { statusCode: 403, message: expect.stringContaining('the person who made this API key') };

    expect(await key.approve(application)).toMatchObject(refused);
    expect(await judge(key, application, 'town', 'accept')).toMatchObject(refused);
    expect(await key.check(application, 'x', 'passed')).toMatchObject(refused);
    expect(JSON.stringify(await key.timeline(application))).not.toContain('Between us.');
    expect((await key.approve(await app.apply({ answers: { town: 'Ulm' } }))).data.status).toBe('approved');

    await app.reviewer.must(app.reviewer.approve(application));
    await maker.post('/api/auth/session/refresh', {});
    const vendor = await maker.must(propose(maker, { town: 'Kiel' }));
    expect(await judgeVendor(key, vendor, 'town', 'accept')).toMatchObject(refused);
  });

  test("raises own_application on its maker's application", async () => {
    await publish(app, { rules: [{ ...doubtful, when: "'own_application' in flags" }] });
    const { maker, key } = await superAdminWithKey();
    const application = await app.apply({}, maker);
    expect((await key.read(application)).flags).toMatchObject([{ code: 'own_application' }]);
    expect(await key.approve(application)).toMatchObject({ statusCode: 409 });
  });
});

describe('a policy that lets one person approve what should take two', () => {
  const requirements = [
    { key: 'site', type: 'url', label: 'Site', required: false },
    { key: 'vat-id', type: 'vat', label: 'VAT', when: 'has(answers.site)' },
    { key: 'home', type: 'address', label: 'Home' },
  ];
  const policyOf = (...rules: [string, string?][]) => ({
    requirements,
    checks,
    rules: rules.map(([when, then = 'second_approval'], index) => ({ name: `r${index}`, when, then })),
  });

  test.each<[[string, string?][], RegExp]>([
    [
      [["answers.site == 'a'", 'review'], ['true']],
      /end at "r0" when answers.site is missing. Guard it with has\(answers.site\), or put "r1" first/,
    ],
    [[["answers['vat-id'] == 'a'"]], /Guard it with 'vat-id' in answers\.$/],
    [[["answers.home.region == 'a'"]], /has\(answers.home.region\)/],
    [[['int(answers.home.city) > 0', 'review'], ['true']], /int\(\) fails/],
    [[["checks.x == 'failed'"]], /while checks.x is pending or has timed out. Write checks.x != 'passed'/],
    [[["checks.x in ['failed', 'timed_out']"]], /pending/],
    [[["checks.x in ['failed', 'pending']"]], /timed out/],
    [[["checks.x != 'passed' && checks.x != 'pending'"]], /pending/],
    [[["'failed' in [checks.x, checks.y]"]], /Write checks.x != 'passed'/],
    [[["!(checks.x in ['passed', 'pending'])"]], /Write checks.x != 'passed'/],
    [[["checks.exists(key, checks[key] == 'failed')"]], /Write checks.x != 'passed'/],
    [[["checks.x == 'failed' && size(flags) > 0 || application.revision > 1"]], /Write checks.x != 'passed'/],
    [[["checks.x == 'passed' && size(flags) > 0"]], /Write checks.x != 'failed'/],
    [
      [["checks.x != 'passed'", 'reject'], ['size(flags) > 0']],
      /end at "r0" while checks.x is pending.*Put "r1" first/,
    ],
    [[["checks.x != 'failed'", 'approve'], ["checks.x != 'passed'"]], /end at "r0" while checks.x is pending/],
    [[["!has(answers.site) && answers.site == 'a'"]], /answers.site is missing/],
    [[["has(answers.site) && size(flags) > 0 || answers.site == 'a'"]], /answers.site is missing/],
  ])('is warned of: %j', (rules, warning) => {
    expect(warningsAbout(policyOf(...rules))).toEqual([expect.stringMatching(warning)]);
  });

  test.each<[[string, string?][]]>([
    [[["has(answers.site) && answers.site == 'a'", 'review'], ["checks.x != 'passed'"]]],
    [[["'vat-id' in answers && answers['vat-id'] == 'a' || answers.home.country == 'DE'"]]],
    [[['true'], ["answers.site == 'a' && checks.x == 'failed'", 'review']]],
    [[["checks.x == 'failed'", 'reject'], ["checks.x == 'failed' || checks.x in ['pending', 'timed_out']"]]],
    [[["!has(answers.site) || answers.site == 'a'"], ["has(answers.site) ? answers.site == 'a' : false"]]],
  ])('is not %j', (rules) => {
    expect(warningsAbout(policyOf(...rules))).toEqual([]);
  });

  test('is published all the same, and both routes warn', async () => {
    const [superAdmin, policy] = [await apiKeyOf(app, 'superAdmin'), policyOf(["checks.x == 'failed'"])];
    const warned = { data: { warnings: [expect.stringContaining('One person can approve')] } };
    expect(await superAdmin.post('/admin/vendor/policy/check', { source: JSON.stringify(policy) })).toMatchObject(
      warned,
    );
    expect(await superAdmin.send('PUT', '/admin/vendor/policy', policy)).toMatchObject(warned);
  });
});

test('erasing a former reviewer takes their name from an overruling and from a rejection that was put aside', async () => {
  await publish(app, { requirements: [{ key: 'town', type: 'text', label: 'Town' }], checks });
  const [root, leaver] = [await app.user('superAdmin'), await app.user('reviewer')];
  await app.db.query(`UPDATE "user" SET name = 'Leaver' WHERE id = $1`, [leaver.id]);
  const { applicant, ...application } = await app.apply({ answers: { town: 'Bonn' } });
  await judge(leaver, application, 'town', 'reject');
  await leaver.requestChanges(application);
  await applicant.amend(application, { answers: { town: 'Ulm' } });
  for (const result of ['failed', 'passed']) await leaver.must(leaver.check(application, 'x', result, { revision: 2 }));
  const naming = (table: string) => app.count(`${table} stored WHERE stored::text LIKE '%Leaver%'`);
  expect(await naming('vendor_application')).toBe(1);

  await root.must(root.delete(`/admin/staff/${leaver.id}`));
  await eraseWholly(root, leaver);
  expect([await naming('vendor_application'), await naming('vendor_event')]).toEqual([0, 0]);
});
