import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { pruneExpired } from '../../db/pruning.js';
import { business, useApp } from '../support/app.js';
import { applyWith, iban, licenceOf, policy, publish, statesOf } from './marketplace.js';

const app = useApp();
beforeAll(() => publish(app));

const saveDraft = (user, draft: object) => user.must(user.send('PUT', '/vendor/draft', draft));
const readDraft = (user) => user.must(user.get('/vendor/draft'));

test('a complete application goes to the reviewer, normalised, masked and with its consent stamped', async () => {
  const application = await applyWith(app, { vatId: 'de 136.695.976', website: 'example.com' });
  expect(application).toMatchObject({
    awaiting: 'reviewer',
    answers: { vatId: 'DE136695976', iban: '••••3000', website: 'https://example.com', terms: true },
  });
  expect(application.requirements[0]).toEqual({
    ...{ key: 'legalForm', type: 'choice', label: 'You trade as' },
    ...{ required: true, state: 'provided', problem: null },
  });
  expect(application.requirements.at(-1).consent).toEqual({
    version: '2026-12',
    at: expect.any(String),
    by: application.userId,
  });
  expect(await app.count('mail WHERE application_id = $1', [application.id])).toBe(0);
});

test('an answer that does not apply is dropped, valid or not', async () => {
  const application = await applyWith(app, { legalForm: 'individual', vatId: 'nonsense' });
  expect([application.answers.vatId, statesOf(application).vatId]).toEqual([undefined, undefined]);
});

test('one 400 names the bad fields and the bad answers, and stores nothing', async () => {
  const user = await app.user();
  const { errors } = await user.post(
    '/vendor/applications',
    business({ slug: 'A B', answers: { iban: 'DE00', ibna: 1 } }),
  );
  expect(errors!.map(({ path }) => path)).toEqual([['slug'], ['answers', 'iban'], ['answers', 'ibna']]);
  expect((await user.get('/vendor/applications/my')).data).toEqual([]);
});

test("another user's file is as an unknown one", async () => {
  const user = await app.user();
  const submit = (licence) => user.post('/vendor/applications', business({ answers: { licence } }));
  const foreign = await submit(await licenceOf(await app.user()));
  expect(foreign.errors).toMatchObject([{ path: ['answers', 'licence'] }]);
  expect((await submit({ fileIds: [randomUUID()], expiresOn: '2999-12-31' })).text).toBe(foreign.text);
});

test('a client that knows no policy still applies, and the applicant is told what is due', async () => {
  const { applicant, ...application } = await app.apply();
  expect(application).toMatchObject({ status: 'pending', awaiting: 'applicant', changeRequest: null });
  const mail = await app.smtp.waitFor(applicant.email, /needs more/);
  expect(mail.text).toMatch(/You trade as.*Payout account.*Trade licence.*I accept the terms/s);
  expect(mail.text).not.toMatch(/Website|VAT/);
  expect((await app.reviewer.read(application)).dueAt).toBeNull();

  const amend = (answers) => applicant.must(applicant.amend(application, { answers }));
  const mails = () => app.count('mail WHERE application_id = $1', [application.id]);
  expect(await amend({ iban, terms: true })).toMatchObject({ awaiting: 'applicant', revision: 2 });
  expect(await mails()).toBe(1);
  expect(statesOf(await amend({ legalForm: 'company' })).vatId).toBe('due');
  expect(await mails()).toBe(2);
  expect(await amend({ legalForm: 'individual', licence: await licenceOf(applicant) })).toMatchObject({
    awaiting: 'reviewer',
  });
  expect((await app.reviewer.read(application)).dueAt).not.toBeNull();
});

test('an amendment keeps what it does not name, removes with null, and takes a mask as unchanged', async () => {
  const { applicant, ...application } = await applyWith(app, { website: 'example.com' });
  await app.reviewer.requestChanges(application);
  const { website, ...kept } = application.answers;
  const { data } = await applicant.amend(application, { answers: { website: null, iban: kept.iban } });
  expect([data.answers, data.requirements.at(-1)]).toEqual([kept, application.requirements.at(-1)]);
  expect((await app.reviewer.timeline(application)).at(-1).answerChanges).toEqual([
    { key: 'website', label: 'Website', from: website, to: null },
  ]);
});

test('a draft is kept as typed, for its owner alone, with what applies and what is wrong', async () => {
  const user = await app.user();
  const typed = {
    businessName: ' Half a na',
    slug: 'No Slug',
    step: 'Tax',
    answers: { legalForm: 'company', vatId: 'de 13', iban: 'de89 37\0\ud800' },
  };
  expect(await readDraft(user)).toMatchObject({ answers: {}, errors: [], updatedAt: null });
  const saved = await saveDraft(user, typed);

  expect(saved).toMatchObject({
    ...typed,
    errors: [{ path: ['slug'] }, { path: ['answers', 'vatId'] }, { path: ['answers', 'iban'] }],
  });
  expect(statesOf(saved)).toMatchObject({ legalForm: 'provided', vatId: 'due' });
  expect(await readDraft(user)).toEqual(saved);
  expect((await readDraft(await app.user())).answers).toEqual({});
  expect((await user.delete('/vendor/draft')).data).toMatchObject({ answers: {}, updatedAt: null });
});

test('a draft has a limit, and a refused one leaves the last', async () => {
  const user = await app.user();
  const saved = await saveDraft(user, { slug: 'kept' });
  expect((await user.send('PUT', '/vendor/draft', { answers: { website: 'x'.repeat(140_000) } })).message).toContain(
    '128 KiB',
  );
  expect(await readDraft(user)).toEqual(saved);
});

test('a draft ends with its submission, and then amends the application that awaits its applicant', async () => {
  const user = await app.user();
  await saveDraft(user, { slug: 'first' });
  const application = await app.apply({ answers: { iban } }, user);
  expect(await readDraft(user)).toMatchObject({ applicationId: application.id, updatedAt: null });
  expect(statesOf(await saveDraft(user, { answers: { terms: true } }))).toMatchObject({
    iban: 'provided',
    terms: 'provided',
    licence: 'due',
  });

  await user.withdraw(application);
  expect(await readDraft(user)).toMatchObject({ applicationId: null, answers: {} });
  await pruneExpired(app.db);
  expect(await app.count('vendor_draft WHERE user_id = $1', [user.id])).toBe(0);
});

test('under a new policy a draft keeps its answers, but not a consent to terms that have changed', async () => {
  const user = await app.user();
  const answers = { iban, website: 'example.com', terms: true };
  const { policyVersion } = await saveDraft(user, { answers });
  const requirements = policy.requirements.filter(({ key }) => key !== 'website');
  await publish(app, {
    requirements: requirements.map((each) => (each.version ? { ...each, version: '2027' } : each)),
  });

  for (const draft of [await readDraft(user), await saveDraft(user, { answers, policyVersion })]) {
    expect([draft.policyVersion, draft.answers, draft.errors]).toEqual([policyVersion + 1, { iban }, []]);
  }
  await publish(app);
});
