import { expect, test } from '@jest/globals';
import { compilePolicy } from '../../domain/policy/compile.js';
import { advanceDeadlines, graceAfterReinstatement, nextDeadline } from '../../domain/vendors/deadlines.js';
import { applicableRequirement, request } from '../../domain/vendors/judging.js';
import { fellDue, lostSomething, moveToPolicy } from '../../domain/vendors/moving.js';
import { propose } from '../../domain/vendors/proposing.js';
import { copyOf, firstReview, updateWhatApplies, type VendorReview } from '../../domain/vendors/review.js';
import { assessVendor, isToBeSuspended } from '../../domain/vendors/standing.js';
import { dayIn, giveVerdict, requirementOf } from './vendors.js';

const day = 86_400_000;
const asked = (key: string, type = 'text', more = {}) => ({ key, type, label: key, ...more });
const choiceOf = (...values: string[]) =>
  asked('kind', 'choice', { options: values.map((value) => ({ value, label: value })) });

/** A review with a clock of its own, which is brought up to date after each step. */
function vendorWith(requirements: object[], answers: object, vendors = {}) {
  let now = Date.UTC(2030, 0, 1);
  const policy = compilePolicy(1, { requirements, vendors });
  const review: VendorReview = {
    ...firstReview(policy, { requirements: [], inForce: { answers: { ...answers }, sealedAnswers: {} } }, now),
    inForce: { businessName: 'A' },
  };
  const isConsent = (key: string) => policy.requirements.some((each) => each.key === key && each.type === 'consent');
  const given = Object.entries(answers);
  Object.assign(review.inForce, Object.fromEntries(given.filter(([key]) => !isConsent(key))));
  updateWhatApplies(review, now);
  propose(review, Object.fromEntries(given.filter(([key]) => isConsent(key))), { by: 'owner', now, toSendAgain: [] });
  const step =
    <Args extends unknown[], Result>(act: (...args: Args) => Result) =>
    (...args: Args) => {
      const result = act(...args);
      advanceDeadlines(review, now);
      return result;
    };
  return {
    review,
    now: () => now,
    shown: (key: string) => requirementOf(assessVendor(review, review.proposed, now), key),
    wait: step((days: number) => (now += days * day)),
    send: step((sent, by = 'owner') => propose(review, sent, { by, now, toSendAgain: [] })),
    accept: step((key: string) => giveVerdict(review, key, 'accepted', now)),
    reject: step((key: string) => giveVerdict(review, key, 'rejected', now)),
    request: step((key: string) => request(review, applicableRequirement(review, key), 'Again.', now)),
    reinstate: step(() => (review.reinstatedUntil = now + graceAfterReinstatement(review))),
    isToBeSuspended: () => isToBeSuspended(review, assessVendor(review, review.proposed, now).requirements),
    move: step((next: object[]) => moveToPolicy(review, compilePolicy(2, { requirements: next, vendors }), now)),
  };
}

test("a proposal's rejection is forgotten when its answer later falls due", () => {
  const vendor = vendorWith([asked('town')], { town: 'Bonn' }, { recertifyEvery: '52w' });
  vendor.send({ town: 'Paris' });
  vendor.reject('town');
  vendor.wait(365);
  expect(vendor.shown('town')).toMatchObject({ state: 'due', problem: null, due: { cause: 'recertification' } });
});

test('new terms get the whole grace, though a deadline was already running', () => {
  const terms = (version: string) => [asked('terms', 'consent', { version })];
  const vendor = vendorWith(terms('1'), { terms: true });
  vendor.request('terms');
  for (const version of ['2', '3']) {
    vendor.wait(13);
    const before = copyOf(vendor.review);
    vendor.move(terms(version));
    expect(Date.parse(vendor.shown('terms').deadline)).toBe(vendor.now() + 14 * day);
    expect(fellDue('terms', before, vendor.review)).toBe(true);
  }
});

test.each([
  [true, 'DE1'],
  [false, undefined],
])('an answer behind a new question stays until that is answered with %s', (paid, account) => {
  const vendor = vendorWith([asked('account')], { account: 'DE1' });
  vendor.move([asked('paid', 'boolean'), asked('account', 'text', { when: 'answers.paid' })]);
  vendor.send({ paid });
  expect(vendor.review.inForce.account).toBe('DE1');
  vendor.accept('paid');
  expect(vendor.review.inForce.account).toBe(account);
});

test("a rollout's losses include a group's field and a proposal", () => {
  const group = (...fields: string[]) => asked('directors', 'group', { fields: fields.map((key) => asked(key)) });
  const optional = { required: false };
  const vendor = vendorWith([group('name', 'passport'), asked('code', 'text', optional), asked('town')], {
    directors: [{ name: 'N', passport: 'P' }],
    town: 'Bonn',
  });
  vendor.send({ code: '1' });
  const before = copyOf(vendor.review);
  vendor.move([group('name'), asked('code', 'number', optional), asked('town')]);
  expect(['directors', 'code', 'town'].map((key) => lostSomething(key, before, vendor.review))).toEqual([
    true,
    true,
    false,
  ]);
});

test('a proposal that a new version refuses is not accepted, and can be taken back to an answer that it refuses too', () => {
  const vendor = vendorWith([choiceOf('a', 'b', 'c')], { kind: 'a' });
  vendor.send({ kind: 'b' });
  vendor.move([choiceOf('c')]);
  expect(() => vendor.accept('kind')).toThrow('no longer meets the policy');
  expect(vendor.send({ kind: 'a' })).toMatchObject({ errors: [], effects: [{ effect: 'withdrawn' }] });
  expect(vendor.shown('kind').due).toMatchObject({ cause: 'policy', isPaused: false });
});

test('a renewal can be taken back after the document in force has expired', () => {
  const until = (days: number) => ({
    fileIds: ['7b1f3c52-9a0e-4d6b-8f21-5c3e7a9d1b40'],
    expiresOn: dayIn(days, Date.UTC(2030, 0, 1)),
  });
  const vendor = vendorWith([asked('licence', 'document', { expires: true })], { licence: until(5) });
  vendor.wait(10);
  vendor.send({ licence: until(400) });
  expect(vendor.send({ licence: until(5) })).toMatchObject({ errors: [], effects: [{ effect: 'withdrawn' }] });
});

test('an optional consent that is asked for can be declined, and a required one cannot', () => {
  const vendor = vendorWith([asked('news', 'consent', { required: false }), asked('terms', 'consent')], {});
  vendor.request('news');
  expect(vendor.send({ news: null }).effects).toMatchObject([{ effect: 'declined' }]);
  expect(vendor.shown('news').due).toBeNull();
  expect(vendor.send({ terms: null }).errors).toMatchObject([{ message: 'This is required.' }]);
});

test('a proposal outlasts the rejection of another that would have made it moot, and a colleague can take it over', () => {
  const vendor = vendorWith(
    [choiceOf('company', 'individual'), asked('vat', 'text', { when: "answers.kind == 'company'" })],
    { kind: 'company', vat: 'A' },
  );
  vendor.send({ vat: 'B' });
  vendor.send({ kind: 'individual' });
  vendor.reject('kind');
  expect(vendor.send({ vat: 'B' }).effects).toEqual([]);
  vendor.send({ vat: 'B' }, 'colleague');
  expect(vendor.shown('vat')).toMatchObject({ proposed: 'B', proposal: { by: 'colleague' } });
});

test.each([
  ['before', 14],
  ['four days after', 10],
])('a proposal from %s a reinstatement leaves %i days of grace, however late it is rejected', (moment, daysLeft) => {
  const vendor = vendorWith([asked('town')], { town: 'Bonn' }, { onLapse: 'suspend' });
  vendor.request('town');
  vendor.wait(15);
  if (moment === 'before') vendor.send({ town: 'Ulm' });
  vendor.wait(2);
  vendor.reinstate();
  vendor.wait(4);
  vendor.send({ town: 'Ulm' });
  vendor.wait(60);
  expect(nextDeadline(vendor.review, null, vendor.now())).toBeNull();

  vendor.reject('town');
  expect(vendor.isToBeSuspended()).toBe(false);
  expect(nextDeadline(vendor.review, null, vendor.now())).toMatchObject({ at: vendor.now() + daysLeft * day });
  vendor.wait(daysLeft);
  expect(vendor.isToBeSuspended()).toBe(true);
});

test('a rollout that puts an answer behind 60 open questions, each resting on the two before, comes to an end', () => {
  const vendor = vendorWith([asked('town')], { town: 'Bonn' });
  const chain = Array.from({ length: 60 }, (_, index) =>
    asked(`q${index}`, 'boolean', { when: index < 2 ? 'false' : `answers.q${index - 1} && answers.q${index - 2}` }),
  );
  vendor.move([...chain, asked('town', 'text', { when: 'answers.q59' })]);
  expect(vendor.review.inForce).not.toHaveProperty('town');
});

test('a rejected answer is still rejected after its removal is proposed and taken back', () => {
  const vendor = vendorWith([asked('town', 'text', { required: false })], { town: 'Bonn' });
  vendor.reject('town');
  for (const town of [null, 'Ulm', 'Bonn']) vendor.send({ town });
  expect(vendor.shown('town')).toMatchObject({ state: 'rejected', problem: { message: 'No.' } });
});
