import { expect, test } from '@jest/globals';
import { provisionVendor } from '../../services/applications/carrying-out.js';
import { storeDecision } from '../../services/applications/deciding.js';
import { createListIndexes } from '../../services/sanctions/indexes.js';
import { screenNow } from '../../services/sanctions/screening.js';
import { approved, checkOf } from '../checks/checked.js';
import { publish, ruled } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { read } from '../vendors/vendors.js';
import {
  decide,
  entry,
  hitsOf,
  load,
  loadAndScreen,
  newName,
  newWord,
  ownedBy,
  requirements,
  screenAgainst,
  screenedApplication,
  screeningOn,
} from './screened.js';

const app = useApp();
const rules = [{ name: 'any', when: 'true', then: 'approve' }];
const isApproved = (application) =>
  eventually(async () => (await app.reviewer.read(application)).status === 'approved');
const dismiss = (hit, body?) => app.reviewer.must(decide(app.reviewer, hit, 'dismiss', body));

async function amended(application, answers: object) {
  await app.reviewer.must(app.reviewer.requestChanges(application));
  await application.applicant.must(application.applicant.amend(application, { answers }));
  return checkOf(app, application, 'sanctions');
}

test('a clean application passes, and its timeline names the versions that it was cleared against', async () => {
  const list = newWord();
  await load(app, list, [entry()], 'load', '2026-02-03T00:00:00.000Z');
  await publish(app, { requirements, checks: [screeningOn(list)], rules });
  const application = await app.apply({ answers: ownedBy(newName()) });
  await isApproved(application);
  const { check } = (await app.reviewer.timeline(application)).find(({ type }) => type.endsWith('check_answered'));
  expect(check).toMatchObject({
    state: 'passed',
    provider: 'sanctions',
    detail: `No hit on ${list} (version 1, published 2026-02-03).`,
    screenedAgainst: [{ list, version: 1, publishedAt: '2026-02-03T00:00:00.000Z' }],
  });
});

test('no rule approves over an open hit, though it reads no check, and it does once the last is dismissed', async () => {
  const [person, company] = [entry(), entry(`${newName()} LLC`, { type: 'organization' })];
  await screenAgainst(app, [person, company], { rules });
  const application = await screenedApplication(
    app,
    { legalName: company.name, ...ownedBy(person.name) },
    { businessName: company.name },
  );
  expect(await ruled(app, application)).toMatchObject({
    status: 'pending',
    ruling: { then: 'review', why: expect.stringContaining('sanctions hit') },
    checks: [{ state: 'failed', code: 'listed' }],
  });
  const hits = await hitsOf(app, application);
  expect(hits.map(({ party }) => party.key).sort()).toEqual(['businessName', 'owners']);

  await dismiss(hits[0]);
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', checks: [{ state: 'failed' }] });
  await dismiss(hits[1]);
  await isApproved(application);
});

test('dismissing the last hit is an overruling, for which a rule can ask two people', async () => {
  const listed = entry();
  const two = { name: 'two', when: "checks.sanctions != 'passed'", then: 'second_approval' };
  await screenAgainst(app, [listed], { rules: [two, ...rules] });
  const application = await screenedApplication(app, ownedBy(listed.name));
  await dismiss((await hitsOf(app, application))[0]);
  expect(await ruled(app, application)).toMatchObject({
    ruling: { then: 'second_approval' },
    checks: [{ state: 'passed', overruled: { by: app.reviewer.id } }],
  });
});

test('bulk approval leaves out an open hit, and one person who approves it gets a vendor on hold', async () => {
  const listed = entry();
  await screenAgainst(app, [listed]);
  const [hit, clean] = [await screenedApplication(app, ownedBy(listed.name)), await screenedApplication(app, {})];
  const decisions = [hit, clean].map(({ id }) => ({ applicationId: id, kind: 'approve' }));
  expect(await app.reviewer.must(app.reviewer.post('/admin/vendor/decisions', { decisions }))).toMatchObject([
    { statusCode: 409, message: expect.stringContaining('sanctions hit') },
    { statusCode: 200 },
  ]);
  const { concerns, refusal, bulkRefusal } = await app.reviewer.must(
    app.reviewer.get(`/admin/vendor/applications/${hit.id}/approval-preview`),
  );
  expect([refusal, bulkRefusal]).toEqual([null, expect.stringContaining('sanctions hit')]);
  expect(concerns.map(({ code }) => code)).toEqual(['sanctions_hit', 'check_not_passed']);
  expect((await read(app, await approved(app, hit))).hold).not.toBeNull();
});

test('a missing list never gives a pass: not by hand, in bulk or by a time-out, and its load answers the check', async () => {
  const [loaded, missing] = [newWord(), newWord()];
  await load(app, loaded, [entry()]);
  await publish(app, { requirements, checks: [{ ...screeningOn(loaded, missing), timeout: '1s' }], rules });
  const application = await app.apply({ answers: {} });
  await checkOf(app, application, 'sanctions', ({ state }) => state === 'timed_out');
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling: { then: 'review' } });
  expect((await app.reviewer.check(application, 'sanctions', 'passed')).statusCode).toBe(409);
  const decisions = [{ applicationId: application.id, kind: 'approve' }];
  expect((await app.reviewer.post('/admin/vendor/decisions', { decisions })).data[0].statusCode).toBe(409);

  await loadAndScreen(app, missing, [entry()]);
  await isApproved(application);
});

test('a pending application is screened again after a load', async () => {
  const [other, listed] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [other]);
  const application = await screenedApplication(app, ownedBy(listed.name));
  await loadNext([other, listed]);
  expect([application.check.state, (await app.reviewer.read(application)).checks[0].state]).toEqual([
    'passed',
    'failed',
  ]);
});

test("a dismissal lasts through an amendment, until the party's name or birth date changes", async () => {
  const listed = entry();
  await screenAgainst(app, [listed]);
  const application = await screenedApplication(app, { owners: [{ name: listed.name, born: '1980-05-06' }] });
  await dismiss((await hitsOf(app, application))[0]);
  const owners = [{ name: newName() }, { name: listed.name.toLowerCase(), born: '1980-05-06' }];
  expect(await amended(application, { owners })).toMatchObject({ state: 'passed', overruled: { by: app.reviewer.id } });
  expect(await amended(application, { owners: [{ name: listed.name, born: '1981-05-06' }] })).toMatchObject({
    state: 'failed',
  });
  expect((await hitsOf(app, application)).map(({ state }) => state)).toEqual(['dismissed', 'open']);
});

test('another name outdates an open hit but gets past no rule, and does not get rid of a confirmed one', async () => {
  const listed = entry();
  await screenAgainst(app, [listed], { rules });
  const application = await screenedApplication(app, ownedBy(listed.name));
  expect(await amended(application, ownedBy(newName()))).toMatchObject({ state: 'passed' });
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', ruling: { then: 'review' } });
  const [hit] = await hitsOf(app, application);
  expect([hit.state, await hitsOf(app, application, '&state=open')]).toEqual(['outdated', []]);

  await app.reviewer.must(decide(app.reviewer, hit, 'confirm'));
  expect((await app.reviewer.read(application)).checks[0].state).toBe('failed');
  expect(await amended(application, ownedBy(newName()))).toMatchObject({ state: 'failed', code: 'listed' });
});

test('of two reviewers one decides a hit, and the other overturns that only by naming it', async () => {
  const listed = entry();
  await screenAgainst(app, [listed]);
  const application = await screenedApplication(app, ownedBy(listed.name));
  const [hit] = await hitsOf(app, application);
  const answers = await Promise.all([decide(app.reviewer, hit, 'confirm'), decide(app.admin, hit, 'confirm')]);
  expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
  expect(await decide(app.reviewer, hit, 'dismiss')).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('already confirmed'),
  });
  expect((await decide(app.reviewer, hit, 'dismiss', { reason: ' ', replaces: 'confirmed' })).statusCode).toBe(400);
  await dismiss(hit, { replaces: 'confirmed', reason: 'A namesake.' });
  const decided = (await app.reviewer.timeline(application)).filter(({ type }) => type.includes('.hit_'));
  expect(decided).toMatchObject([
    { type: 'vendor.application.hit_confirmed' },
    {
      type: 'vendor.application.hit_dismissed',
      text: 'A namesake.',
      hit: { id: hit.id, entry: listed.id, name: listed.name },
    },
  ]);
});

test('nobody dismisses their own hit where the policy forbids self-approval', async () => {
  const listed = entry();
  await screenAgainst(app, [listed], { review: { selfApproval: false } });
  const colleague = await app.user('reviewer');
  const application = await app.apply({ answers: ownedBy(listed.name) }, colleague);
  await checkOf(app, application, 'sanctions');
  const [hit] = await hitsOf(app, application);
  expect((await decide(colleague, hit, 'dismiss')).statusCode).toBe(403);
});

test('withdrawing and applying again under another spelling gets past no rule, until the earlier hit is dismissed', async () => {
  const listed = entry();
  await screenAgainst(app, [listed], { rules });
  const first = await screenedApplication(app, ownedBy(listed.name));
  await first.applicant.must(first.applicant.withdraw(first));
  const second = await app.apply({ answers: ownedBy(newName()) }, first.applicant);
  await checkOf(app, second, 'sanctions');
  expect(await ruled(app, second)).toMatchObject({
    status: 'pending',
    ruling: { why: expect.stringContaining('Another application') },
  });

  const [hit] = (await app.reviewer.get(`/admin/sanctions/hits?applicantId=${first.applicant.id}`)).data;
  expect(hit).toMatchObject({ state: 'outdated', hasEnded: true });
  await dismiss(hit);
  await isApproved(second);
  expect(await app.count(`vendor_application WHERE id = $1 AND rules_are_due AND run_is_stale`, [first.id])).toBe(0);
});

test('a bulk approval is refused if a hit comes before it is carried out', async () => {
  const [other, listed] = [entry(), entry()];
  const { list } = await screenAgainst(app, [other]);
  const application = await screenedApplication(app, ownedBy(listed.name));
  await app.stopWorker();
  const request = { applicationId: application.id, kind: 'approve', isOneOfMany: true } as const;
  const actor = { type: 'user', id: app.reviewer.id, name: 'Reviewer' } as const;
  const { decision } = await app.db.transaction((tx) => storeDecision(tx, request, actor, app.keyring));
  await load(app, list, [other, listed]);
  await screenNow({ ...app, indexes: createListIndexes() }, application.id);
  await app.resumeWorker();
  expect(
    await provisionVendor(app.db, { applicationId: application.id, decisionId: decision!.id }, app.keyring),
  ).toEqual({ outcome: 'refused' });
});

test('a confirmed hit stays with every check of its list', async () => {
  const listed = entry();
  const { list } = await screenAgainst(app, [listed]);
  await publish(app, {
    requirements,
    checks: [
      { ...screeningOn(list), onFail: 'review' },
      { ...screeningOn(list), key: 'second' },
    ],
  });
  const application = await screenedApplication(app, ownedBy(listed.name));
  await app.reviewer.must(decide(app.reviewer, (await hitsOf(app, application))[0], 'confirm'));
  await amended(application, ownedBy(newName()));
  expect((await checkOf(app, application, 'second')).state).toBe('failed');
});

test('a hit on a loaded list fails a check that lacks another, and dismissing it gives no pass', async () => {
  const [listed, missing] = [entry(), newWord()];
  const { list } = await screenAgainst(app, [listed]);
  await publish(app, { requirements, checks: [screeningOn(list, missing)], rules });
  const application = await screenedApplication(app, ownedBy(listed.name));
  expect(application.check).toMatchObject({
    state: 'failed',
    detail: expect.stringContaining(`Not yet screened against ${missing}`),
  });
  await dismiss((await hitsOf(app, application))[0]);
  expect(await ruled(app, application)).toMatchObject({ status: 'pending', checks: [{ state: 'pending' }] });
  await loadAndScreen(app, missing, [entry()]);
  await isApproved(application);
});
