import { randomUUID } from 'node:crypto';
import { beforeEach, expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { rejectAnswersWithFile } from '../../services/files/files.js';
import { apiKeyOf, applyWith, iban, judge, policy, publish, ruled, statesOf } from '../policy/marketplace.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import {
  allowAppeals,
  appeal,
  appealedRejection,
  appealEventsOf,
  decide,
  readAppeal,
  rejected,
  runOf,
} from './appeals.js';

const app = useApp();
beforeEach(() => allowAppeals(app));

test('a granted appeal opens a new application with the same answers, files and consent, which is then approved', async () => {
  const { applicant, ...application } = await rejected(app, { reason: 'No licence.', reapplyAfter: '30d' });
  const [{ until }] = (await applicant.get('/vendor/appealable-decisions')).data;
  expect(Date.parse(until) - Date.now()).toBeCloseTo(26 * 7 * 86_400_000, -6);
  expect((await app.smtp.waitFor(applicant.email, /rejected/)).text).toMatch(
    /you can appeal until \d{4}-\d\d-\d\d[^]*“Appeal”/,
  );

  const proof = await applicant.document('Proof');
  const opened = await appeal(applicant, { applicationId: application.id, fileIds: [proof.id] });
  expect(opened).toMatchObject({ statusCode: 201, data: { against: 'rejection', state: 'open', files: [proof] } });
  expect((await applicant.get('/vendor/appealable-decisions')).data).toEqual([]);
  expect(await readAppeal(app, opened.data)).toMatchObject({
    original: { reason: 'No licence.', actor: { id: app.reviewer.id } },
    whyNotYou: null,
  });

  const granted = await decide(app.admin, opened.data, 'grant');
  expect(granted).toMatchObject({ statusCode: 200, data: { state: 'granted', decidedBy: { id: app.admin.id } } });
  expect(await runOf(app, opened.data).result()).toBe('granted');
  const [reopened, original] = (await applicant.get('/vendor/applications/my')).data;
  expect(original.status).toBe('rejected');
  const { answers, requirements, slug } = application;
  expect(reopened).toMatchObject({
    id: granted.data.newApplicationId,
    awaiting: 'reviewer',
    answers,
    requirements,
    slug,
  });
  expect((await judge(app.admin, reopened, 'iban', 'reveal')).text).toContain(iban);
  expect((await app.reviewer.read(reopened)).files.map(({ id }) => id)).toEqual(answers.licence.fileIds);
  expect((await app.reviewer.approve(reopened)).data.status).toBe('approved');
  expect((await applicant.get('/vendor/draft')).data.reapplyAt).toBeNull();

  await app.smtp.waitFor(applicant.email, /approved/);
  expect(
    app.smtp.to(applicant.email).map(({ subject }) => /rejected|received|granted|approved/.exec(subject!)?.[0]),
  ).toEqual(['rejected', 'received', 'granted', 'approved']);
  expect(await appealEventsOf(app, opened.data)).toEqual(['opened', 'decided']);
  expect((await applicant.get('/vendor/appeals')).text).not.toMatch(new RegExp(`${app.admin.id}|${app.reviewer.id}`));
});

test('of grants, refusals and a withdrawal at once, exactly one holds', async () => {
  const colleague = await app.user('reviewer');
  for (let round = 0; round < 4; round++) {
    const open = await appealedRejection(app);
    const { applicant } = open;
    const attempts = [
      () => decide(app.admin, open, 'grant'),
      () => decide(colleague, open, 'refuse'),
      () => decide(colleague, open, 'grant'),
      () => applicant.post(`/vendor/appeals/${open.id}/withdraw`),
    ];
    const answers = await Promise.all(
      [...attempts.slice(round), ...attempts.slice(0, round)].map((attempt) => attempt()),
    );
    expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409, 409, 409]);
    const { state } = answers.find(({ statusCode }) => statusCode === 200)!.data;
    expect((await readAppeal(app, open)).state).toBe(state);
    expect(await appealEventsOf(app, open)).toEqual(['opened', state === 'withdrawn' ? state : 'decided']);
    expect(await app.count('vendor_application WHERE user_id = $1', [applicant.id])).toBe(state === 'granted' ? 2 : 1);
    expect(await app.count('mail WHERE user_id = $1', [applicant.id])).toBe(state === 'withdrawn' ? 2 : 3);
  }
});

test('a decision is appealed once, by its applicant, in time, and only where the policy allows it', async () => {
  const [{ applicant, id }, pending, stranger] = await Promise.all([rejected(app), applyWith(app), app.user()]);
  const messageOf = async (user, subject: object) => {
    const { statusCode, message } = await appeal(user, subject);
    return `${statusCode} ${message}`;
  };
  expect(await messageOf(stranger, { applicationId: id })).toMatch(/^404/);
  for (const unknown of [randomUUID(), 'nope', 'a\0']) {
    expect(await messageOf(applicant, { applicationId: unknown })).toMatch(/^40[04]/);
    expect(await messageOf(applicant, { vendorId: unknown })).toMatch(/^40[04]/);
  }
  expect(await messageOf(applicant, {})).toMatch(/^400 Send either/);
  expect(await messageOf(applicant, { applicationId: id, vendorId: id })).toMatch(/^400 Send either/);
  expect(await messageOf(pending.applicant, { applicationId: pending.id })).toMatch(/^409 .*nothing to appeal/);
  await publish(app, policy);
  expect(await messageOf(applicant, { applicationId: id })).toMatch(/^409 .*takes no appeals/);
  await allowAppeals(app, { within: '1ms' });
  expect(await messageOf(applicant, { applicationId: id })).toMatch(/^409 The time to appeal ended on/);
  expect((await applicant.get('/vendor/appealable-decisions')).data).toEqual([]);

  await allowAppeals(app);
  const twice = await Promise.all([appeal(applicant, { applicationId: id }), appeal(applicant, { applicationId: id })]);
  expect(twice.map(({ statusCode }) => statusCode).sort()).toEqual([201, 409]);
  await app.admin.must(decide(app.admin, twice.find(({ data }) => data)!.data, 'refuse', 'The licence is forged.'));
  expect((await app.smtp.waitFor(applicant.email, /refused/)).text).toContain('The licence is forged.');
  expect(await messageOf(applicant, { applicationId: id })).toMatch(/^409 .*already been appealed/);
});

test('neither whoever decided, nor the appellant, nor an API key decides an appeal', async () => {
  const insider = await app.user('reviewer');
  const application = await app.apply({}, insider);
  await app.reviewer.must(app.reviewer.reject(application));
  const open = await insider.must(appeal(insider, { applicationId: application.id }));
  const key = await apiKeyOf(app, 'superAdmin');
  for (const caller of [app.reviewer, insider, key]) {
    for (const kind of ['grant', 'refuse'] as const) expect((await decide(caller, open, kind)).statusCode).toBe(403);
    expect((await caller.get(`/admin/vendor/appeals/${open.id}`)).data.whyNotYou).toEqual(expect.any(String));
  }
  await allowAppeals(app, { sameReviewer: true }, { review: { selfApproval: false } });
  for (const caller of [insider, key]) expect((await decide(caller, open, 'grant')).statusCode).toBe(403);
  expect((await decide(app.reviewer, open, 'grant')).statusCode).toBe(200);
});

test('the rule that rejected an application does not reject the one that its appeal opens', async () => {
  await allowAppeals(app, {}, { rules: [{ name: 'never', when: 'true', then: 'reject', reason: 'Not here.' }] });
  const { applicant, id } = await applyWith(app);
  expect((await app.smtp.waitFor(applicant.email, /rejected/)).text).toContain('you can appeal until');
  const open = await applicant.must(appeal(applicant, { applicationId: id }));
  const { newApplicationId, original } = await app.reviewer.must(decide(app.reviewer, open, 'grant'));
  expect(original.actor).toMatchObject({ type: 'rule', name: 'never' });
  expect(await ruled(app, { id: newApplicationId })).toMatchObject({ status: 'pending', ruling: { then: 'review' } });
  expect((await app.reviewer.approve({ id: newApplicationId })).data.status).toBe('approved');
});

test.each([
  ['second_approval', 'second_approval'],
  ['approve', 'review'],
])('after an appeal, a later rule that says %s leads to %s', async (then, expected) => {
  const rules = [
    { name: 'never', when: 'true', then: 'reject', reason: 'Not here.' },
    { name: 'later', when: 'true', then },
  ];
  await publish(app, { appeals: {}, rules });
  const { applicant, id } = await app.apply();
  await app.smtp.waitFor(applicant.email, /rejected/);
  const open = await applicant.must(appeal(applicant, { applicationId: id }));
  await publish(app, { appeals: {}, rules: then === 'approve' ? rules.slice(1) : rules });
  const { newApplicationId } = await app.admin.must(decide(app.admin, open, 'grant'));
  expect(await ruled(app, { id: newApplicationId })).toMatchObject({ status: 'pending', ruling: { then: expected } });
});

test('a rule that would approve does not hide a demand for two, whether or not the documents are accepted yet', async () => {
  const open = await appealedRejection(app);
  const rules = [
    { name: 'easy', when: 'true', then: 'approve' },
    { name: 'two', when: 'true', then: 'second_approval' },
  ];
  await allowAppeals(app, {}, { rules });
  const { newApplicationId: id } = await app.admin.must(decide(app.admin, open, 'grant'));
  expect((await app.reviewer.approve({ id })).data).toMatchObject({ status: 'pending', ruling: { rule: 'two' } });
});

test('a rejection cannot be appealed once the same business has been approved', async () => {
  const { applicant, id, answers, slug } = await rejected(app);
  await app.reviewer.must(app.reviewer.approve(await app.apply({ slug, answers: { ...answers, iban } }, applicant)));
  expect((await applicant.get('/vendor/appealable-decisions')).data).toEqual([]);
  expect((await appeal(applicant, { applicationId: id })).statusCode).toBe(409);
});

test('an answer in which a virus was found stays rejected, so the new application awaits its applicant', async () => {
  const { applicant, id, answers } = await applyWith(app);
  await rejectAnswersWithFile(app.db, { id: answers.licence.fileIds[0], scan: 'infected' }, app);
  await app.reviewer.must(app.reviewer.reject({ id }));
  const open = await applicant.must(appeal(applicant, { applicationId: id }));
  const reopened = await app.reviewer.read({
    id: (await app.admin.must(decide(app.admin, open, 'grant'))).newApplicationId,
  });
  expect([reopened.awaiting, statesOf(reopened).licence]).toEqual(['applicant', 'rejected']);
});

test('an appeal ends when the same business is approved on another application, and not when another business is', async () => {
  const open = await appealedRejection(app);
  const { answers, slug } = open.application;
  const states = [];
  for (const fields of [{}, { slug }]) {
    await app.reviewer.must(
      app.reviewer.approve(await app.apply({ ...fields, answers: { ...answers, iban } }, open.applicant)),
    );
    states.push((await readAppeal(app, open)).state);
  }
  expect(states).toEqual(['open', 'withdrawn']);
});

test('the new application is under the policy in force, keeps a waiver, and asks only what that policy adds or changes', async () => {
  const { applicant, ...application } = await applyWith(app, { vatId: null });
  await judge(app.reviewer, application, 'vatId', 'waive');
  await judge(app.reviewer, application, 'licence', 'reject');
  await app.reviewer.must(app.reviewer.reject(application));
  const open = await applicant.must(appeal(applicant, { applicationId: application.id }));
  const requirements = [
    ...policy.requirements.map((each) => (each.key === 'terms' ? { ...each, version: '2027' } : each)),
    { key: 'town', type: 'text', label: 'Town' },
  ];
  await allowAppeals(app, {}, { requirements });
  const { newApplicationId } = await app.admin.must(decide(app.admin, open, 'grant'));
  const reopened = await app.reviewer.read({ id: newApplicationId });
  expect(reopened.awaiting).toBe('applicant');
  expect(statesOf(reopened)).toMatchObject({
    vatId: 'waived',
    iban: 'provided',
    licence: 'provided',
    terms: 'due',
    town: 'due',
  });
  expect((await app.smtp.waitFor(applicant.email, /granted/)).text).toContain('Town');
  expect((await applicant.amend(reopened, { answers: { terms: true, town: 'Ghent' } })).data.awaiting).toBe('reviewer');
});

test('a grant waits while the applicant has another pending application', async () => {
  const open = await appealedRejection(app);
  const other = await app.apply({}, open.applicant);
  expect(await decide(app.admin, open, 'grant')).toMatchObject({
    statusCode: 409,
    message: expect.stringMatching(/another pending/),
  });
  await open.applicant.must(open.applicant.withdraw(other));
  expect((await decide(app.admin, open, 'grant')).statusCode).toBe(200);
});

test('a stored grant is refused if the applicant applies before a worker gets to it, and the appeal stays open', async () => {
  const open = await appealedRejection(app);
  await app.stopWorker();
  const granting = createClient({ baseUrl: app.url, token: app.admin.token }).appeals.grant(open.id, {
    reason: 'Yes.',
  });
  await eventually(async () => (await readAppeal(app, open)).openDecisionId);
  await open.applicant.must(open.applicant.post('/vendor/applications', business()));
  await app.resumeWorker();
  await expect(granting).rejects.toMatchObject({ statusCode: 409 });
  expect(await readAppeal(app, open)).toMatchObject({ state: 'open', openDecisionId: null });
  expect((await decide(app.admin, open, 'refuse')).data.state).toBe('refused');
});
