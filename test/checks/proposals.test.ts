import { expect, test } from '@jest/globals';
import { apiKeyOf, publish } from '../policy/marketplace.js';
import { historyOf, join, judge, otherIban, propose, read, requirementOf } from '../vendors/vendors.js';
import {
  askedAgain,
  callsAbout,
  checkedVendor,
  eventsOf,
  identity,
  listed,
  requirements,
  useCheckedApp,
  vat,
  vendorWhere,
} from './checked.js';

const app = useCheckedApp();
const proposalRules = [
  { name: 'new-account', when: "'iban' in changed", then: 'second_approval' },
  { name: 'new-vat', when: "changed == ['vatId'] && checks.vat == 'passed' && size(flags) == 0", then: 'accept' },
];
const policy = { requirements, checks: [{ ...vat, onFail: 'hold' }], proposalRules };
const anything = { ...policy, proposalRules: [{ name: 'any', when: 'true', then: 'accept' }] };

const newNumberOf = ({ company }) => listed(app, { name: company.legalName }).vatId;
const ruledOn = async (vendor, answers: object) => {
  await vendor.owner.must(propose(vendor.owner, answers));
  return vendorWhere(app, vendor, ({ ruling }) => ruling);
};
const inForce = (vendor) => vendorWhere(app, vendor, ({ proposedAt }) => !proposedAt);

test('a rule accepts a new number that passes, whose result the vendor then has', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  const vatId = newNumberOf(vendor);
  await propose(vendor.owner, { vatId });
  expect(await inForce(vendor)).toMatchObject({
    answers: { vatId },
    checks: [{ state: 'passed' }],
    proposedChecks: [],
    ruling: null,
  });
  expect(callsAbout(app, { vatId })).toBe(1);
  expect(await eventsOf(app, vendor, 'vendor.requirement_accepted')).toMatchObject([{ rule: { name: 'new-vat' } }]);
});

test('a number that the register rejects stays a proposal, and holds the vendor only if staff accept it', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  expect(await ruledOn(vendor, { vatId: 'ATU00000002' })).toMatchObject({
    checks: [{ state: 'passed' }],
    proposedChecks: [{ state: 'failed', code: 'not_found' }],
    ruling: { then: 'review', why: 'No rule holds. The check vat has failed.' },
    hold: null,
  });
  expect((await vendor.owner.get('/vendor/requirements')).text).not.toMatch(/not_found|ruling|hecks/);
  expect((await judge(app.reviewer, vendor, 'vatId', 'accept')).data).toMatchObject({ checkState: 'failed', hold: {} });
});

test('a new name and number that are accepted one after the other are never checked half and half', async () => {
  await publish(app, policy);
  const [vendor, next] = [await checkedVendor(app), listed(app)];
  await ruledOn(vendor, next);
  for (const key of ['vatId', 'legalName']) await app.reviewer.must(judge(app.reviewer, vendor, key, 'accept'));
  expect(await read(app, vendor)).toMatchObject({
    hold: null,
    checks: [{ state: 'passed', finding: { name: next.legalName } }],
  });
  expect([callsAbout(app, next), callsAbout(app, vendor.company)]).toEqual([1, 1]);

  // If the second is rejected, the mixture is what is in force, and is asked.
  await ruledOn(vendor, listed(app));
  await app.reviewer.must(judge(app.reviewer, vendor, 'vatId', 'accept'));
  await app.reviewer.must(judge(app.reviewer, vendor, 'legalName', 'reject'));
  expect((await vendorWhere(app, vendor, ({ hold }) => hold)).checks[0].code).toBe('name_mismatch');
});

test('a new account takes two people, of whom an API key is none', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  const accept = (staff, body?) => judge(staff, vendor, 'iban', 'accept', body);
  const withdraw = (staff) => staff.delete(`/admin/vendors/${vendor.id}/requirements/iban/accept`);
  expect((await ruledOn(vendor, { iban: otherIban })).takesTwo).toEqual(['iban']);
  expect((await accept(await apiKeyOf(app))).message).toContain('an API key is no person');
  expect((await accept(app.reviewer, { isFinal: true })).statusCode).toBe(409);
  expect((await accept(app.reviewer)).data).toMatchObject({
    standing: 'in_review',
    approvals: [{ key: 'iban', by: app.reviewer.id }],
  });
  expect([(await accept(app.reviewer)).statusCode, (await withdraw(app.admin)).statusCode]).toEqual([409, 403]);
  expect((await withdraw(app.reviewer)).data.approvals).toEqual([]);

  await app.reviewer.must(accept(app.reviewer));
  expect((await ruledOn(vendor, { iban: 'NO9386011117947' })).approvals).toEqual([]);
  await Promise.all([app.reviewer, app.admin].map((staff) => staff.must(accept(staff))));
  expect((await read(app, vendor)).answers.iban).toBe('••••7947');
  expect((await historyOf(app, vendor)).filter((type) => type === 'requirement_accepted')).toHaveLength(1);
});

test('staff are told that it takes two, also while the rules wait for a check', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  const vatId = newNumberOf(vendor);
  app.register.fault = ({ number }) => (number === vatId ? 'down' : undefined);
  await propose(vendor.owner, { vatId, iban: otherIban });
  expect(await read(app, vendor)).toMatchObject({ ruling: null, takesTwo: ['vatId', 'iban'] });
  expect((await judge(app.reviewer, vendor, 'iban', 'accept', { isFinal: false })).statusCode).toBe(200);
});

test('no rule accepts while the vendor is held, and it does once that ends', async () => {
  await publish(app, anything);
  const vendor = await checkedVendor(app);
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'Complaints.' }));
  expect((await ruledOn(vendor, { website: 'https://a.example' })).ruling.why).toContain('on hold');
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  expect((await inForce(vendor)).answers.website).toContain('a.example');
});

test('no rule accepts the proposal of someone who has since been removed from the team', async () => {
  await publish(app, anything);
  const vendor = await checkedVendor(app);
  const colleague = await join(app, vendor, 'admin');
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'Complaints.' }));
  await colleague.must(propose(colleague, { website: 'https://a.example' }));
  await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: colleague.email }),
  );
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  await vendorWhere(app, vendor, ({ ruling }) => /cannot accept\. Its sender has left/.test(ruling?.why));
});

test('no rule accepts an unseen document, or an answer that staff have rejected', async () => {
  await publish(app, anything);
  const vendor = await checkedVendor(app);
  const [passport, website] = [{ fileIds: [(await vendor.owner.document(vendor.id)).id] }, 'https://bad.example'];
  expect((await ruledOn(vendor, { passport, website })).ruling.why).toContain('"Passport" is not accepted yet');
  for (const key of ['website', 'passport']) await app.reviewer.must(judge(app.reviewer, vendor, key, 'reject'));
  expect((await ruledOn(vendor, { website })).ruling.why).toContain('rejected or questioned');
  await propose(vendor.owner, { website: 'https://good.example' });
  expect((await inForce(vendor)).answers.website).toContain('good.example');
});

test('a seller whose number is valid again sends it unchanged, and is checked afresh', async () => {
  await publish(app, { ...policy, checks: [{ ...vat, onFail: 'request' }] });
  const vendor = await checkedVendor(app);
  const { vatId, legalName } = vendor.company;
  app.register.entries.delete(vatId);
  await askedAgain(app, vendor);
  app.register.entries.set(vatId, { name: legalName });
  await propose(vendor.owner, { vatId });
  expect(await inForce(vendor)).toMatchObject({ standing: 'good', checkState: 'passed' });
});

test("a check's pass accepts a proposed document with no rule and no person", async () => {
  await publish(app, { requirements, checks: [vat, identity] });
  const [vendor, checker] = [await checkedVendor(app), await apiKeyOf(app)];
  await propose(vendor.owner, { passport: { fileIds: [(await vendor.owner.document(vendor.id)).id] } });
  const { check, isProposed } = (await eventsOf(app, vendor, 'vendor.check_requested')).at(-1);
  expect(isProposed).toBe(true);
  await checker.must(
    checker.post(`/admin/vendors/${vendor.id}/checks/identity`, { checkId: check.id, result: 'passed' }),
  );
  const accepted = await inForce(vendor);
  expect([requirementOf(accepted, 'passport').state, accepted.checks[1].id]).toEqual(['accepted', check.id]);
});

test('the trial says what proposal rules would have done, beside what people did', async () => {
  await publish(app, { requirements, checks: [vat] });
  const [vendor, superAdmin] = [await checkedVendor(app), await app.user('superAdmin')];
  for (const [vatId, verdict] of [
    [newNumberOf(vendor), 'accept'],
    [newNumberOf(vendor), 'reject'],
    ['ATU00000003', 'reject'],
  ]) {
    await propose(vendor.owner, { vatId });
    await vendorWhere(app, vendor, ({ proposedChecks }) => proposedChecks[0].state !== 'pending');
    await app.reviewer.must(judge(app.reviewer, vendor, 'vatId', verdict));
  }
  await propose(vendor.owner, { iban: otherIban });
  const british = { ...proposalRules[0], when: "'iban' in changed && answers.iban.startsWith('GB')" };
  const tried = { ...policy, proposalRules: [british, proposalRules[1]] };
  expect((await superAdmin.must(superAdmin.post('/admin/vendor/policy/trial?limit=4', tried))).proposals).toMatchObject(
    {
      total: 4,
      outcomes: {
        accept: { total: 2, approved: 1, rejected: 1 },
        review: { total: 1, rejected: 1 },
        second_approval: { undecided: 1 },
      },
      disagreements: [{ vendorId: vendor.id, rule: 'new-vat', changed: ['vatId'], fate: 'rejected' }],
    },
  );
});

test('the trial follows an answer that stays under review while another is added', async () => {
  await publish(app, { requirements, checks: [vat] });
  const [vendor, superAdmin] = [await checkedVendor(app), await app.user('superAdmin')];
  await propose(vendor.owner, { vatId: newNumberOf(vendor) });
  await vendorWhere(app, vendor, ({ proposedChecks }) => proposedChecks[0].state === 'passed');
  await propose(vendor.owner, { website: 'https://shop.example' });
  await app.reviewer.must(judge(app.reviewer, vendor, 'vatId', 'accept'));
  const tried = { ...policy, proposalRules: [{ name: 'passed', when: "checks.vat == 'passed'", then: 'accept' }] };
  const { proposals } = await superAdmin.must(superAdmin.post('/admin/vendor/policy/trial?limit=2', tried));
  expect(proposals.outcomes.accept).toMatchObject({ total: 2, approved: 1, undecided: 1 });
});

test('a bad number that staff accept fails at once, though the name that came with it is still under review', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  await ruledOn(vendor, { vatId: 'ATU00000004', legalName: 'Another Name GmbH' });
  await app.reviewer.must(judge(app.reviewer, vendor, 'vatId', 'accept'));
  expect((await vendorWhere(app, vendor, ({ hold }) => hold)).checks[0].code).toBe('not_found');
});

test('an overruling outlasts a proposal of the same answer', async () => {
  await publish(app, policy);
  const vendor = await checkedVendor(app);
  app.register.entries.set(vendor.company.vatId, { name: 'Parent Holding AG' });
  const [{ id: checkId }] = (await askedAgain(app, vendor)).checks;
  await app.reviewer.must(app.reviewer.post(`/admin/vendors/${vendor.id}/checks/vat`, { checkId, result: 'passed' }));
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  await app.reviewer.must(judge(app.reviewer, vendor, 'legalName', 'request'));
  await ruledOn(vendor, { legalName: vendor.company.legalName });
  await app.reviewer.must(judge(app.reviewer, vendor, 'legalName', 'reject'));
  expect(await read(app, vendor)).toMatchObject({ hold: null, checks: [{ state: 'passed', overruled: {} }] });
});

test("no check accepts what another has failed, or a rejected file that is sent again, nor at its proposer's word", async () => {
  const checks = [vat, identity, { key: 'fraud', label: 'Fraud', reads: ['passport'] }];
  const proposalRules = [{ name: 'never', when: 'false', then: 'review' }];
  await publish(app, { requirements, checks, proposalRules, review: { selfApproval: false } });
  const vendor = await checkedVendor(app);
  const colleague = await join(app, vendor, 'admin');
  const send = async (user) => propose(user, { passport: { fileIds: [(await user.document(vendor.id)).id] } });
  const answer = async (staff, key, result) => {
    const { id: checkId } = (await read(app, vendor)).proposedChecks.find((check) => check.key === key);
    return staff.post(`/admin/vendors/${vendor.id}/checks/${key}`, { checkId, result });
  };
  const staysProposed = async () =>
    requirementOf(await vendorWhere(app, vendor, ({ ruling, proposedAt }) => ruling || !proposedAt), 'passport')
      .proposal;

  await send(colleague);
  await app.db.query(
    `WITH gone AS (DELETE FROM member WHERE "userId" = $1) UPDATE "user" SET role = 'reviewer' WHERE id = $1`,
    [colleague.id],
  );
  expect((await answer(colleague, 'identity', 'passed')).message).toContain('leaves it to a colleague');
  await answer(app.reviewer, 'identity', 'passed');
  await answer(app.reviewer, 'fraud', 'failed');
  expect(await staysProposed()).not.toBeNull();

  await app.reviewer.must(judge(app.reviewer, vendor, 'passport', 'reject'));
  await send(vendor.owner);
  for (const key of ['identity', 'fraud']) await answer(app.reviewer, key, 'passed');
  expect(await staysProposed()).not.toBeNull();
});
