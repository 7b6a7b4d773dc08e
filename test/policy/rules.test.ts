import { describe, expect, test } from '@jest/globals';
import { checkPolicy } from '../../domain/policy/checking/check.js';
import { consultRules } from '../../services/applications/rules.js';
import { useApp } from '../support/app.js';
import { apiKeyOf, iban, judge, licenceOf, publish, ruled, rulingOf } from './marketplace.js';

const app = useApp();
const clean = { name: 'spotless', when: 'size(flags) == 0', then: 'approve' };
const registry = { key: 'registry', label: 'Company register', timeout: '1h' };
const registered = { ...clean, when: "checks.registry == 'passed'" };

async function eventsOf({ id }, type: string) {
  const sql = 'SELECT data FROM vendor_event WHERE published AND application_id = $1 AND type = $2 ORDER BY serial';
  return (await app.db.query(sql, [id, `vendor.application.${type}`])).map(({ data }) => data);
}

describe('a rule', () => {
  test('approves a clean application by name and version, and tells the applicant neither', async () => {
    const { version } = await publish(app, { rules: [clean] });
    const { applicant, ...application } = await app.apply();
    const decided = await ruled(app, application);

    expect(decided).toMatchObject({ status: 'approved', reviewedBy: 'rule:spotless', vendorId: expect.any(String) });
    expect(decided.ruling).toMatchObject({ rule: 'spotless', then: 'approve' });
    const rule = { name: 'spotless', policyVersion: version };
    expect(await eventsOf(application, 'approved')).toMatchObject([{ rule }]);
    expect(await app.reviewer.timeline(application)).toContainEqual(
      expect.objectContaining({ rule, actor: { type: 'rule', id: 'rule:spotless', name: 'spotless' } }),
    );
    const [mine, mail] = [await applicant.get('/vendor/applications/my'), await app.smtp.waitFor(applicant.email)];
    expect(mine.data).toMatchObject([{ status: 'approved', reviewedBy: 'automatic' }]);
    expect(mine.text + mail.text).not.toMatch(/spotless|ruling|checks|flags|approvals/);

    const repeat = await ruled(app, await app.apply({ businessName: application.businessName }));
    expect(repeat).toMatchObject({ status: 'pending', ruling: { rule: null, then: 'review' } });
    expect(repeat.ruling.why).toContain('same_name');
    await app.reviewer.reject(repeat);
    const { decidedByRules } = (await app.reviewer.get('/admin/vendor/stats')).data;
    expect(decidedByRules).toEqual({ approved: 1, rejected: 0, share: 0.5 });
  });

  test('rejects with a mail that says so and names a way to a person, and no wait follows', async () => {
    const rules = [{ name: 'no', when: "application.slug == 'knives'", then: 'reject', reason: 'No knives.' }];
    await publish(app, { rules, review: { reapplyAfter: '30d' } });
    const { applicant, ...application } = await app.apply({ slug: 'knives' });

    expect(await ruled(app, application)).toMatchObject({ reviewedBy: 'rule:no', rejectionReason: 'No knives.' });
    expect((await app.smtp.waitFor(applicant.email)).text).toMatch(/automatically.*No knives.*vendors@marketplace/s);
    expect(await app.apply({}, applicant)).toMatchObject({ status: 'pending' });
  });

  test('waits for each document, reads a sensitive answer whole, and stays with its own policy', async () => {
    const requirements = [
      { key: 'iban', type: 'iban', label: 'IBAN', sensitive: true },
      { key: 'licence', type: 'document', label: 'Trade licence' },
      { key: 'permit', type: 'document', label: 'Permit', required: false },
      { key: 'website', type: 'url', label: 'Website', required: false },
    ];
    await publish(app, { requirements, rules: [{ ...clean, when: "answers.iban.startsWith('DE89')" }] });
    const user = await app.user();
    const application = await app.apply(
      { answers: { iban, licence: await licenceOf(user), website: 'a.example' } },
      user,
    );
    await publish(app, {});

    expect((await ruled(app, application)).ruling).toEqual({
      rule: 'spotless',
      then: 'review',
      why: 'The rule "spotless" holds, but cannot approve. The document "Trade licence" is not accepted yet.',
    });
    await judge(app.reviewer, application, 'website', 'reject');
    await judge(app.reviewer, application, 'licence', 'accept');
    expect((await ruled(app, application)).ruling.why).toContain('"Website" is rejected');
    await judge(app.reviewer, application, 'website', 'waive');
    expect(await ruled(app, application)).toMatchObject({ status: 'approved' });
  });

  test('that would approve a taken slug leaves it to a person, and makes no attempt', async () => {
    await publish(app, { rules: [{ ...clean, when: 'true' }] });
    const { slug } = await ruled(app, await app.apply());
    const second = await ruled(app, await app.apply({ slug }));
    expect(second).toMatchObject({ status: 'pending', ruling: { why: expect.stringContaining('has this slug') } });
    expect(await app.count('vendor_decision WHERE application_id = $1', [second.id])).toBe(0);
  });

  const silent = { a: 'timed_out', b: 'passed' };

  test.each<[string, [string, string?][], object, RegExp]>([
    [
      'an answer is missing',
      [['answers.website == "x"', 'review'], ['true']],
      {},
      /"r0" .*answers.website was not given/,
    ],
    ['a check was not asked', [['checks.a != "failed"']], {}, /the check a was not asked for/],
    ['it fails on a value', [['int(answers.secret) > 0'], ['true']], {}, /evaluated: it fails on these values\.$/],
    ['it gives no truth', [['answers.secret']], {}, /neither true nor false/],
    ['its check timed out', [['checks.a != "failed"']], silent, /cannot approve. The check a has timed out/],
    ['its check is pending', [['checks["a"] != "failed"']], { a: 'pending' }, /The check a is pending/],
    [
      "an earlier rule's check timed out",
      [['checks.a == "failed"', 'reject'], ['true']],
      silent,
      /"r1" .* a has timed out/,
    ],
    ['it loops over checks', [['!checks.exists(key, checks[key] == "failed")']], silent, /a has timed out/],
    ['it would reject for a time-out', [['checks.a != "passed"', 'reject']], silent, /cannot reject/],
  ])('decides nothing when %s', (_case, whens, checks, why) => {
    expect(rulingOf(whens, checks)).toMatchObject({ then: 'review', why: expect.stringMatching(why) });
  });

  test('is not held up by a check that it does not read, and the first that holds wins', () => {
    const whens: [string, string?][] = [
      ['false', 'reject'],
      ['checks.b == "passed" && application.revision == 1'],
      ['true', 'reject'],
    ];
    expect(rulingOf(whens, silent)).toMatchObject({ rule: 'r1', then: 'approve' });
  });

  test('can guard a check whose key has a hyphen, and waits for no other', () => {
    const when = "!('trade-register' in checks) || checks['trade-register'] == 'passed'";
    const policy = { checks: [{ ...registry, key: 'trade-register' }], rules: [{ ...clean, when }] };
    expect(checkPolicy(JSON.stringify(policy))).not.toHaveProperty('faults');
    expect(rulingOf([[when]], silent).then).toBe('approve');
  });

  test('with a misspelt flag or state is refused, since it would be silently wrong', () => {
    const rules = [{ ...clean, when: "!('same_anwser' in flags) && checks.registry != 'faild'" }];
    expect(checkPolicy(JSON.stringify({ checks: [registry], rules }))).toMatchObject({
      faults: [
        { message: expect.stringContaining('"same_answer"?') },
        { message: expect.stringContaining('"failed"?') },
      ],
    });
  });
});

describe('a check', () => {
  test('is asked where its condition holds, and the rules wait for the last', async () => {
    const checks = [
      registry,
      { key: 'sanctions', label: 'Sanctions', when: 'size(flags) == 0' },
      { key: 'other', label: 'Other', when: 'applicant.emailVerified' },
    ];
    await publish(app, { checks, rules: [registered] });
    const [application, checker] = [await app.apply(), await apiKeyOf(app)];
    const asked = await eventsOf(application, 'check_requested');
    expect(asked).toMatchObject([
      { check: { key: 'registry', state: 'pending', dueAt: expect.any(String) }, application: { revision: 1 } },
      { check: { key: 'sanctions', dueAt: null } },
    ]);

    const answer = { detail: 'Since 2019.', url: 'https://register.example/1' };
    await checker.must(checker.check(application, 'registry', 'passed', answer));
    await checker.must(checker.check(application, 'registry', 'passed', answer));
    expect(await ruled(app, application)).toMatchObject({
      ruling: null,
      checks: [{ label: 'Company register', state: 'passed', ...answer }, { state: 'pending' }],
    });
    expect(await eventsOf(application, 'check_answered')).toHaveLength(1);
    expect(await checker.check(application, 'other', 'passed')).toMatchObject({ statusCode: 409 });
    expect((await checker.check(application, 'regsitry', 'passed')).message).toContain('Did you mean "registry"?');
    const bad = await checker.check(application, 'sanctions', 'ok', { revision: null, url: 'javascript:alert(1)' });
    expect(bad.errors!.map(({ path }) => path[0])).toEqual(['revision', 'result', 'url']);

    await checker.check(application, 'sanctions', 'failed');
    expect(await ruled(app, application)).toMatchObject({ status: 'approved' });
    expect(await checker.check(application, 'sanctions', 'passed')).toMatchObject({ statusCode: 409 });
  });

  test('is asked only once the application reaches the reviewer, and once a revision', async () => {
    await publish(app, { requirements: [{ key: 'iban', type: 'iban', label: 'IBAN' }], checks: [registry] });
    const application = await app.apply();
    expect((await app.reviewer.read(application)).checks).toEqual([]);
    expect((await judge(app.reviewer, application, 'iban', 'waive')).data.checks).toMatchObject([{ state: 'pending' }]);
    await app.reviewer.check(application, 'registry', 'failed');
    await app.reviewer.requestChanges(application);
    await application.applicant.amend(application, { answers: { iban } });

    expect((await app.reviewer.read(application)).checks).toMatchObject([{ state: 'pending' }]);
    expect((await eventsOf(application, 'check_requested')).map((data) => data.application.revision)).toEqual([1, 2]);
    expect((await app.reviewer.approve(application)).data.status).toBe('approved');
  });

  test('that passes while the applicant is awaited lets no rule decide', async () => {
    await publish(app, { checks: [registry], rules: [registered] });
    const application = await app.apply();
    await app.reviewer.requestChanges(application);
    await app.reviewer.must(app.reviewer.check(application, 'registry', 'passed'));
    expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling: null });
  });
});

describe('the trial', () => {
  const trial = async (policy: object | string, query = '') => {
    const superAdmin = await apiKeyOf(app, 'superAdmin');
    return superAdmin.must(superAdmin.post(`/admin/vendor/policy/trial?${query}`, policy));
  };

  test('sets the rules beside what people did, by the flags of the time, and changes nothing', async () => {
    await publish(app, {});
    const [first, wrong, waiting] = [await app.apply(), await app.apply(), await app.apply()];
    await Promise.all([app.reviewer.approve(first), app.reviewer.reject(wrong)]);
    const repeat = await app.apply({ businessName: first.businessName, slug: waiting.slug });
    await app.reviewer.reject(repeat);
    const written = async () => [await app.count('vendor_event'), await app.count('policy_version')];
    const before = await written();

    const result = await trial(`rules:\n  - { name: spotless, when: "size(flags) == 0", then: approve }`, 'limit=4');
    expect(result).toMatchObject({
      total: 4,
      outcomes: { approve: { total: 3, approved: 1, rejected: 1, undecided: 1 }, review: { total: 1, rejected: 1 } },
      rules: [{ name: 'spotless', applied: { total: 3 }, leftToPerson: 0 }],
      disagreements: [
        { applicationId: wrong.id, businessName: wrong.businessName, rule: 'spotless', status: 'rejected' },
      ],
    });
    expect(await written()).toEqual(before);

    // As for rows of a release that kept no flags.
    await app.db.query('UPDATE vendor_application SET flags_on_arrival = NULL');
    expect(await trial({ rules: [clean] }, 'limit=4')).toEqual(result);
  });

  test('does not hide a rejection behind a document that nobody judged', async () => {
    await publish(app, { requirements: [{ key: 'licence', type: 'document', label: 'Licence' }] });
    const user = await app.user();
    const { fileIds } = await licenceOf(user);
    await app.reviewer.must(app.reviewer.reject(await app.apply({ answers: { licence: { fileIds } } }, user)));
    expect((await trial({ rules: [{ ...clean, when: 'true' }] }, 'limit=1')).disagreements).toHaveLength(1);
  });

  test('takes a check that was never asked as unanswered, unless told to assume that it passes', async () => {
    await publish(app, {});
    await app.apply();
    const policy = { checks: [registry], rules: [{ ...clean, when: "checks.registry != 'failed'" }] };
    expect((await trial(policy, 'limit=1')).rules).toMatchObject([
      { leftToPerson: 1, why: expect.stringContaining('registry') },
    ]);
    expect((await trial(policy, 'limit=1&assumeChecksPass=true')).outcomes.approve.total).toBe(1);
  });
});

test("a rule's decision is dropped if a flag or a check's new answer comes before it is carried out", async () => {
  const unknown = { name: 'unknown', when: "checks.registry == 'failed'", then: 'reject', reason: 'Unknown.' };
  await publish(app, { checks: [registry], rules: [unknown, clean] });
  await app.stopWorker();
  async function decidedAfter(result: string) {
    const application = await app.apply();
    await app.reviewer.check(application, 'registry', result);
    expect(await consultRules(app.db, application.id, app.keyring)).toMatchObject({ applicationId: application.id });
    return application;
  }
  const [flagged, found, lost] = [
    await decidedAfter('passed'),
    await decidedAfter('failed'),
    await decidedAfter('passed'),
  ];
  await app.apply({ businessEmail: flagged.businessEmail });
  await app.reviewer.must(app.reviewer.check(found, 'registry', 'passed'));
  await app.reviewer.must(app.reviewer.check(lost, 'registry', 'failed'));
  await app.resumeWorker();

  const statuses = [flagged, found, lost].map(async (application) => (await ruled(app, application)).status);
  expect(await Promise.all(statuses)).toEqual(['pending', 'approved', 'rejected']);
});
