import { beforeAll, describe, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { applyWith, judge, policy, publish, ruled, statesOf } from './marketplace.js';

const app = useApp();
beforeAll(() =>
  publish(app, {
    ...policy,
    checks: [{ key: 'register', label: 'Register' }],
    rules: [
      { name: 'gold', when: "application.businessName.contains('Gold')", then: 'second_approval' },
      { name: 'twin', when: "'same_email' in flags", then: 'second_approval' },
    ],
  }),
);

const at = ({ id }: { id: string }) => `/admin/vendor/applications/${id}`;
const preview = (application, query = '') =>
  app.reviewer.must(app.reviewer.get(`${at(application)}/approval-preview${query}`));
const codesIn = ({ concerns }) => concerns.map(({ code }) => code);
const undo = (application, key: string) => app.reviewer.delete(`${at(application)}/requirements/${key}/accept`);

describe('an approval with `seen`', () => {
  const changes: [string, (application) => Promise<unknown>, string][] = [
    ['changes were requested', (one) => app.admin.requestChanges(one), 'It has gone back to its applicant.'],
    ['a check has failed', (one) => app.admin.check(one, 'register', 'failed'), 'The check "Register" has failed.'],
    ['an answer was rejected', (one) => judge(app.admin, one, 'website', 'reject'), '"Website" was rejected.'],
    ['an acceptance was taken back', (one) => undo(one, 'terms'), '"I accept the terms" is to be checked again.'],
    ['a flag has come', ({ businessPhone }) => app.apply({ businessPhone }), 'Another applicant gave the same phone'],
  ];

  test.each(changes)('is refused once %s', async (_name, change, told) => {
    const application = await applyWith(app, { website: 'https://shop.example' });
    await app.admin.must(judge(app.admin, application, 'terms', 'accept'));
    const seen = await app.reviewer.read(application);
    await change(application);
    const { statusCode, message } = await app.reviewer.approve(application, { seen });
    expect([statusCode, message]).toEqual([409, expect.stringContaining(`has changed since you read it. ${told}`)]);
    await app.reviewer.must(app.reviewer.approve(application, { seen: await app.reviewer.read(application) }));
  });

  test('goes through after a claim, a note and an acceptance by a colleague', async () => {
    const application = await applyWith(app);
    const seen = await app.reviewer.read(application);
    await app.admin.must(app.admin.claim(application));
    await app.admin.must(app.admin.note(application, 'Looks fine.'));
    await app.admin.must(judge(app.admin, application, 'licence', 'accept'));
    expect(await app.reviewer.must(app.reviewer.approve(application, { seen }))).toMatchObject({ status: 'approved' });
  });

  test('is refused once it would be final, if the preview said that it was the first of two', async () => {
    const application = await applyWith(app);
    const twin = await applyWith(app, {}, { businessEmail: application.businessEmail });
    const { application: read, isFinal } = await preview(application);
    await app.admin.must(app.admin.requestChanges(twin));
    await twin.applicant.must(twin.applicant.amend(twin, { businessEmail: 'other@elsewhere.example' }));
    const { message } = await app.reviewer.approve(application, { seen: { ...read, isFinal } });
    expect(message).toContain('Your approval would now be final.');
  });

  test('fits a page of bulk decisions under the largest policy', async () => {
    const requirements = Array.from({ length: 200 }, (_, index) => ({ key: `key${index}`, state: 'provided' }));
    const decision = { kind: 'approve', applicationId: 'none', seen: { requirements } };
    const results = await app.reviewer.must(
      app.reviewer.post('/admin/vendor/decisions', { decisions: Array(25).fill(decision) }),
    );
    expect(results.map(({ statusCode }) => statusCode)).toEqual(Array(25).fill(404));
  });

  test('names the part of `seen` that is invalid', async () => {
    const { errors } = await app.reviewer.approve(await applyWith(app), { seen: { checks: [{ key: 'register' }] } });
    expect(errors).toMatchObject([{ path: ['seen', 'checks', 0, 'state'] }]);
  });
});

describe('the preview of an approval', () => {
  test('names each concern for as long as it lasts, and changes nothing', async () => {
    const application = await applyWith(app, { website: 'https://shop.example' });
    await app.admin.must(judge(app.admin, application, 'website', 'reject'));
    const timeline = await app.reviewer.timeline(application);
    expect(codesIn(await preview(application))).toEqual(['check_not_passed', 'answer_left_out', 'file_unopened']);
    expect(await app.reviewer.timeline(application)).toEqual(timeline);

    await app.admin.must(app.admin.check(application, 'register', 'passed'));
    await app.admin.must(judge(app.admin, application, 'website', 'accept'));
    await app.admin.get(`/admin/vendor/files/${application.answers.licence.fileIds[0]}`);
    expect(await preview(application)).toMatchObject({ concerns: [], refusal: null, isFinal: true });
  });

  test('names a rejected answer that the applicant only replied to, and one that was then waived', async () => {
    const application = await applyWith(app);
    for (const key of ['licence', 'vatId']) await app.admin.must(judge(app.admin, application, key, 'reject'));
    await app.admin.must(judge(app.admin, application, 'vatId', 'waive'));
    await app.admin.must(app.admin.requestChanges(application));
    await application.applicant.must(application.applicant.amend(application, { replies: { licence: 'It is fine.' } }));
    expect(codesIn(await preview(application))).toEqual(['check_not_passed', 'answer_left_out', 'reply_unjudged']);
  });

  test('knows of a second approval before the rules have looked, and gives the refusal that would follow', async () => {
    const application = await applyWith(app, {}, { businessName: 'Gold Rings' });
    expect((await ruled(app, application)).ruling).toBeNull();
    expect(await preview(application)).toMatchObject({ refusal: null, isFinal: false });
    expect((await preview(application, '?revision=2')).refusal).toContain('revision 1, not 2');
    await app.reviewer.must(app.reviewer.approve(application));
    expect((await preview(application)).refusal).toBe((await app.reviewer.approve(application)).message);
  });
});

describe('taking back an acceptance', () => {
  test('leaves the answer to be checked, once, and only while the application is pending', async () => {
    const application = await applyWith(app);
    await app.admin.must(judge(app.admin, application, 'licence', 'accept'));
    expect(statesOf(await app.reviewer.must(undo(application, 'licence'))).licence).toBe('provided');
    expect((await undo(application, 'licence')).message).toBe('"Trade licence" has no acceptance to take back.');
    await app.reviewer.must(app.reviewer.approve(application));
    expect((await undo(application, 'licence')).message).toBe('This application is already approved.');
  });

  test.each([
    ['reject', { state: 'rejected', code: 'unreadable', message: 'Too dark to read.' }],
    ['waive', { state: 'waived', message: 'Seen in person.' }],
  ])('brings back the verdict "%s" that it replaced', async (action, judgement) => {
    const application = await applyWith(app);
    for (const each of [action, 'accept']) await app.admin.must(judge(app.admin, application, 'licence', each));
    await app.reviewer.must(undo(application, 'licence'));
    expect((await app.reviewer.read(application)).judgements.licence).toMatchObject({
      ...judgement,
      by: { id: app.admin.id },
    });
  });
});
