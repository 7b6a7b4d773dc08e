import { expect, test } from '@jest/globals';
import { consultRules } from '../../services/applications/rules.js';
import { useApp } from '../support/app.js';
import { iban, judge, publish, ruled } from './marketplace.js';

const app = useApp();
const clean = { name: 'clean', when: 'size(flags) == 0', then: 'approve' };
const unlessAsked = { name: 'known', when: "!has(checks.identity) || checks.identity == 'passed'", then: 'approve' };
const vat = { key: 'vatId', type: 'vat', label: 'VAT' };

test('a rule waits for stored rows to get their match keys', async () => {
  await publish(app, { requirements: [{ key: 'iban', type: 'iban', label: 'IBAN', unique: true }], rules: [clean] });
  const first = await app.apply({ answers: { iban } });
  expect((await ruled(app, first)).status).toBe('approved');
  await app.stopWorker();
  const repeat = await app.apply({ answers: { iban } });
  await app.db.query('DELETE FROM match_key WHERE application_id = $1', [first.id]);
  await app.db.query(`INSERT INTO matching_backlog VALUES ($1, 'answers')`, [first.id]);

  await expect(consultRules(app.db, repeat.id, app.keyring)).rejects.toThrow('The rules wait');
  await app.resumeWorker();
  expect(await ruled(app, repeat)).toMatchObject({ status: 'pending', flags: [{ code: 'same_answer' }] });
});

test("an applicant's reply to a rejected answer waits for a person", async () => {
  const checks = [{ key: 'identity', label: 'Identity' }];
  await publish(app, { requirements: [vat], checks, rules: [unlessAsked] });
  const application = await app.apply({ answers: { vatId: 'DE136695976' } });
  await app.reviewer.must(judge(app.reviewer, application, 'vatId', 'reject'));
  await app.reviewer.must(app.reviewer.requestChanges(application));
  await application.applicant.must(application.applicant.amend(application, { replies: { vatId: 'It is ours.' } }));
  await app.reviewer.must(app.reviewer.check(application, 'identity', 'passed', { revision: 2 }));
  expect((await ruled(app, application)).ruling.why).toContain('The applicant has replied about "VAT"');

  await app.reviewer.must(judge(app.reviewer, application, 'vatId', 'accept'));
  expect((await ruled(app, application)).reviewedBy).toBe('rule:known');
});

test("a check's condition may guard a missing answer", async () => {
  const checks = [
    { key: 'identity', label: 'Identity', when: "!has(answers.vatId) || answers.vatId.startsWith('FR')" },
  ];
  await publish(app, { requirements: [{ ...vat, required: false }], checks, rules: [unlessAsked] });
  expect(await ruled(app, await app.apply())).toMatchObject({ status: 'pending', checks: [{ state: 'pending' }] });
});

test('a check whose condition comes to hold is asked, even while a rule is approving', async () => {
  await publish(app, {
    checks: [{ key: 'identity', label: 'Identity', when: 'size(flags) > 0' }],
    rules: [unlessAsked],
  });
  await app.stopWorker();
  const early = [await app.apply(), await app.apply()];
  expect(await consultRules(app.db, early[1]!.id, app.keyring)).toMatchObject({ kind: 'approve' });
  for (const { businessEmail } of early) await app.apply({ businessEmail });
  await app.resumeWorker();

  for (const application of early) {
    expect(await ruled(app, application)).toMatchObject({ status: 'pending', checks: [{ state: 'pending' }] });
    const requests = `vendor_event WHERE application_id = $1 AND type = 'vendor.application.check_requested'`;
    expect(await app.count(requests, [application.id])).toBe(1);
    await app.reviewer.must(app.reviewer.check(application, 'identity', 'passed'));
    expect((await ruled(app, application)).status).toBe('approved');
  }
});

test('the first of two approvers cannot do without the second by passing the check', async () => {
  const twoPeople = { name: 'two-people', when: "checks.identity == 'failed'", then: 'second_approval' };
  await publish(app, { checks: [{ key: 'identity', label: 'Identity' }], rules: [twoPeople, unlessAsked] });
  const application = await app.apply();
  await app.admin.must(app.admin.check(application, 'identity', 'failed'));
  await app.reviewer.must(app.reviewer.approve(application));
  await app.reviewer.must(app.reviewer.check(application, 'identity', 'passed'));

  const ruling = { rule: 'two-people', then: 'second_approval' };
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling });
  expect((await app.reviewer.approve(application)).statusCode).toBe(409);
  expect((await app.admin.approve(application)).data.status).toBe('approved');
});

test('a rule can tell that the applicant withdrew and applied afresh', async () => {
  const first = { ...unlessAsked, when: "applicant.earlierApplications == 0 && checks.identity == 'passed'" };
  await publish(app, { checks: [{ key: 'identity', label: 'Identity' }], rules: [first] });
  const withdrawn = await app.apply();
  await withdrawn.applicant.must(withdrawn.applicant.withdraw(withdrawn));
  const applications = [await app.apply({}, withdrawn.applicant), await app.apply()];
  for (const each of applications) await app.reviewer.must(app.reviewer.check(each, 'identity', 'passed'));
  const statuses = applications.map(async (each) => (await ruled(app, each)).status);
  expect(await Promise.all(statuses)).toEqual(['pending', 'approved']);
});
