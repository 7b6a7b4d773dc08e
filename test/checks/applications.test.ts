import { beforeEach, expect, test } from '@jest/globals';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { apiKeyOf, judge, publish, ruled, statesOf } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { callsAbout, checkOf, eventsOf, identity, listed, requirements, useCheckedApp, vat } from './checked.js';

const app = useCheckedApp({ VIES_REQUESTER: 'BE0417497106' });
const clean = { name: 'clean', when: "size(flags) == 0 && checks.vat == 'passed'", then: 'approve' };
const run = (staff, { id }, key = 'vat') => staff.post(`/admin/vendor/applications/${id}/checks/${key}/run`);

beforeEach(() => {
  app.register.fault = () => undefined;
});

test('a clean seller is approved with no person, and no history holds their number or name', async () => {
  await publish(app, { requirements, checks: [vat], rules: [clean] });
  const answers = listed(app);
  const application = await app.apply({ answers });
  await app.smtp.waitFor(application.applicant.email, /approved/);

  const { reviewedBy, checks } = await app.reviewer.read(application);
  const { address } = app.register.entries.get(answers.vatId);
  const finding = { name: answers.legalName, address, reference: expect.stringMatching(/^SAMPLE/), nameCompared: true };
  expect([reviewedBy, checks]).toMatchObject(['rule:clean', [{ state: 'passed', code: null, finding }]]);
  expect(await eventsOf(app, application, 'vendor.application.check_requested')).toEqual([]);
  expect((await application.applicant.get('/vendor/applications/my')).text).not.toMatch(/finding|VAT check/);

  for (const handle of [app.runOf(application), app.temporal.workflow.getHandle(`check/${checks[0].id}`)]) {
    const history = historyToJSON(await handle.fetchHistory());
    const payloads = [...history.matchAll(/"data": ?"([^"]*)"/g)].map(([, data]) => atob(data)).join();
    expect(history + payloads).toMatch(/vies|pendingChecks/);
    expect(history + payloads).not.toMatch(new RegExp(`${answers.vatId.slice(3)}|${answers.legalName.slice(0, 12)}`));
  }
});

test('each failure has its code, a withheld name passes uncompared, and a number that is not covered is not asked', async () => {
  await publish(app, { requirements, checks: [vat] });
  const respelt = listed(app);
  const cases = [
    [{ ...listed(app), vatId: 'ATU00000001' }, ['failed', 'not_found', false]],
    [listed(app, { name: 'Quite Another Firm GmbH' }), ['failed', 'name_mismatch', true]],
    [listed(app, { name: null }), ['passed', null, false]],
    [{ ...respelt, legalName: respelt.legalName.toUpperCase().replace('GMBH', 'G.m.b.H.') }, ['passed', null, true]],
  ] as const;
  for (const [answers, expected] of cases) {
    const { state, code, finding } = await checkOf(app, await app.apply({ answers }), 'vat');
    expect([state, code, finding.nameCompared]).toEqual(expected);
  }
  for (const vatId of [undefined, 'GB123456789'])
    expect((await app.reviewer.read(await app.apply({ answers: { legalName: 'Acme', vatId } }))).checks).toEqual([]);
});

test('Companies House and the French register are asked where their condition holds', async () => {
  const ofCountry = (key, provider, country) => ({ ...vat, key, provider, when: `answers.country == '${country}'` });
  await publish(app, {
    requirements: [...requirements, { key: 'country', type: 'country', label: 'Country' }],
    checks: [ofCountry('house', 'companies-house', 'GB'), ofCountry('siren', 'french-register', 'FR')],
  });
  app.register.entries.set('00012345', { name: 'KESTREL TOOLS LIMITED', formerNames: ['HARRIER TOOLS LIMITED'] });
  app.register.entries.set('123456782', { name: 'ATELIER VERDIER', isActive: false });
  const british = await app.apply({ answers: { legalName: 'Harrier Tools Ltd', vatId: '12345', country: 'GB' } });
  const french = await app.apply({ answers: { legalName: 'Atelier Verdier', vatId: '123 456 782', country: 'FR' } });
  expect(await checkOf(app, british, 'house')).toMatchObject({
    state: 'passed',
    detail: expect.stringContaining('former name'),
  });
  expect(await checkOf(app, french, 'siren')).toMatchObject({ state: 'failed', code: 'inactive' });
  expect((await app.reviewer.read(british)).checks).toHaveLength(1);
});

test('no fault of the register is a result: staff and the run say what went wrong, and the answer comes once it mends', async () => {
  await publish(app, { requirements, checks: [vat], rules: [clean] });
  const faults = ['down', 'throttled', 'html', 'oversized', 'cut-off', 'refused'] as const;
  const companies = faults.map(() => listed(app));
  app.register.fault = ({ number }) => faults[companies.findIndex(({ vatId }) => vatId === number)];
  const applications = await Promise.all(companies.map((answers) => app.apply({ answers })));
  for (const application of applications) {
    const { id, state, lastError } = await checkOf(app, application, 'vat', (check) => check.lastError);
    expect([state, lastError]).toEqual(['pending', expect.stringMatching(/^VIES /)]);
    await eventually(async () => {
      const { raw } = await app.temporal.workflow.getHandle(`check/${id}`).describe();
      return raw.pendingActivities[0].lastFailure.message === lastError;
    });
  }
  app.register.fault = () => undefined;
  for (const { applicant } of applications) await app.smtp.waitFor(applicant.email, /approved/);
  expect((await app.reviewer.read(applications[0])).checks[0].lastError).toBeUndefined();
});

test('an outage that outlasts the time-out leaves it to a person, who can ask again', async () => {
  await publish(app, { requirements, checks: [{ ...vat, timeout: '2s' }], rules: [clean] });
  app.register.fault = () => 'down';
  const application = await app.apply({ answers: listed(app) });
  expect(await checkOf(app, application, 'vat')).toMatchObject({ state: 'timed_out', finding: null });
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling: { then: 'review' } });
  app.register.fault = () => undefined;
  await eventually(
    async () =>
      (await run(app.reviewer, application)).statusCode === 409 ||
      (await checkOf(app, application, 'vat')).state === 'passed',
  );
  await app.smtp.waitFor(application.applicant.email, /approved/);
});

test('a result stands through an amendment of something else, and is asked again when what it read changes', async () => {
  await publish(app, { requirements, checks: [vat, { key: 'each', label: 'Each revision' }, identity] });
  const [first, second] = [listed(app), listed(app)];
  const { applicant, ...application } = await app.apply({ answers: first });
  const before = await checkOf(app, application, 'vat');
  const amend = async (answers) => {
    await app.reviewer.must(app.reviewer.requestChanges(application));
    await applicant.must(applicant.amend(application, { answers }));
  };

  await amend({ website: 'https://shop.example' });
  expect([await checkOf(app, application, 'vat'), callsAbout(app, first)]).toEqual([before, 1]);
  const asked = async () =>
    (await eventsOf(app, application, 'vendor.application.check_requested')).map(({ check }) => check.key);
  expect(await asked()).toEqual(['each', 'identity', 'each']);
  // Its checker was told of the first revision only.
  expect((await app.reviewer.check(application, 'identity', 'passed')).statusCode).toBe(200);
  expect((await app.reviewer.check(application, 'each', 'passed')).statusCode).toBe(409);

  await amend(second);
  expect((await checkOf(app, application, 'vat')).finding.name).toBe(second.legalName);
  expect((await app.reviewer.check(application, 'identity', 'passed', { revision: 2 })).statusCode).toBe(409);
  expect(await app.count('check_run WHERE application_id = $1', [application.id])).toBe(2);
});

test('asking again does not let one person get round the two that a failure takes', async () => {
  const rules = [{ name: 'two', when: "checks.identity != 'passed'", then: 'second_approval' }];
  await publish(app, { requirements, checks: [identity], rules });
  const [application, checker] = [await app.apply({ answers: listed(app) }), await apiKeyOf(app)];
  const { id } = (await checker.must(checker.check(application, 'identity', 'failed'))).checks[0];
  expect(await run(app.reviewer, application, 'identity')).toMatchObject({
    statusCode: 202,
    data: { checks: [{ state: 'pending' }] },
  });
  expect((await checker.check(application, 'identity', 'passed', { checkId: id })).statusCode).toBe(409);
  expect((await app.reviewer.check(application, 'identity', 'passed')).data.checks[0].overruled.by).toBe(
    app.reviewer.id,
  );
  expect((await app.reviewer.approve(application)).data).toMatchObject({ status: 'pending', approvals: [{}] });
});

async function withPassport() {
  const user = await app.user();
  return app.apply({ answers: { ...listed(app), passport: { fileIds: [(await user.document(user.id)).id] } } }, user);
}

test('an identity provider sends the seller a link, and its pass accepts the passport, so that a rule approves', async () => {
  await publish(app, {
    requirements,
    checks: [identity],
    rules: [{ name: 'known', when: "checks.identity == 'passed'", then: 'approve' }],
  });
  const [{ applicant, ...application }, checker] = [await withPassport(), await apiKeyOf(app)];
  const sellerUrl = 'https://identity.example/s/1?a=b';
  for (const [result, more] of [
    ['pending', {}],
    ['passed', { sellerUrl }],
    ['pending', { sellerUrl: 'javascript:1' }],
  ] as const)
    expect((await checker.check(application, 'identity', result, more)).errors).toMatchObject([
      { path: ['sellerUrl'] },
    ]);

  for (let time = 0; time < 2; time++)
    await checker.must(checker.check(application, 'identity', 'pending', { sellerUrl }));
  expect((await app.smtp.waitFor(applicant.email, /One more step/)).text).toContain(sellerUrl);
  const own = async () => (await applicant.must(applicant.get('/vendor/applications/my')))[0];
  expect((await own()).links).toEqual([{ label: 'Identity', url: sellerUrl }]);

  await checker.must(checker.check(application, 'identity', 'passed'));
  await app.smtp.waitFor(applicant.email, /approved/);
  expect((await app.reviewer.read(application)).judgements.passport.by).toMatchObject({ id: 'check:identity' });
  expect([(await own()).links, app.smtp.to(applicant.email, /One more step/).length]).toEqual([undefined, 1]);
});

test("a check's acceptance ends with its pass, and never replaces a person's rejection", async () => {
  await publish(app, { requirements, checks: [identity] });
  const [{ applicant, ...application }, checker] = [await withPassport(), await apiKeyOf(app)];
  const answer = async (result, revision = 1) =>
    statesOf(await checker.must(checker.check(application, 'identity', result, { revision }))).passport;
  expect([await answer('passed'), await answer('failed'), await answer('passed')]).toEqual([
    'accepted',
    'provided',
    'accepted',
  ]);
  expect((await checker.check(application, 'identity', 'pending', { sellerUrl: 'https://a.example' })).statusCode).toBe(
    409,
  );

  await app.reviewer.must(app.reviewer.requestChanges(application));
  expect(
    statesOf(await applicant.must(applicant.amend(application, { answers: { legalName: 'Other' } }))).passport,
  ).toBe('provided');
  await app.reviewer.must(judge(app.reviewer, application, 'passport', 'reject'));
  expect(await answer('passed', 2)).toBe('rejected');
});

test('a rule reads findings, and waits for the check behind them', async () => {
  const rules = [{ name: 'named', when: 'findings.vat.nameCompared && findings.vat.code == ""', then: 'approve' }];
  await publish(app, { requirements, checks: [vat], rules });
  const [named, withheld] = [
    await app.apply({ answers: listed(app) }),
    await app.apply({ answers: listed(app, { name: null }) }),
  ];
  await app.smtp.waitFor(named.applicant.email, /approved/);
  await checkOf(app, withheld, 'vat');
  expect(await ruled(app, withheld)).toMatchObject({ status: 'pending', ruling: { rule: null } });

  const doubted = await withPassport();
  await checkOf(app, doubted, 'vat');
  await app.reviewer.must(app.reviewer.check(doubted, 'vat', 'failed'));
  await app.reviewer.must(judge(app.reviewer, doubted, 'passport', 'accept'));
  expect((await ruled(app, doubted)).ruling.why).toContain('the check vat has no finding');
});

test('a pass does not accept a rejected file that is uploaded again, but does accept another', async () => {
  await publish(app, { requirements, checks: [identity] });
  const { applicant, ...application } = await withPassport();
  const stateAfter = async (content: string, revision: number) => {
    await app.reviewer.must(judge(app.reviewer, application, 'passport', 'reject'));
    await app.reviewer.must(app.reviewer.requestChanges(application));
    await applicant.must(
      applicant.amend(application, { answers: { passport: { fileIds: [(await applicant.document(content)).id] } } }),
    );
    return statesOf(await app.reviewer.must(app.reviewer.check(application, 'identity', 'passed', { revision })))
      .passport;
  };
  expect([await stateAfter(applicant.id, 2), await stateAfter('A new photo', 3)]).toEqual(['provided', 'accepted']);
});
