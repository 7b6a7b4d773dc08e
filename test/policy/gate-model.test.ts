import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { useApp } from '../support/app.js';
import { judge, publish, statesOf } from './marketplace.js';

const app = useApp();

const text = (key: string, more = {}) => ({ key, type: 'text', label: key, ...more });
const policies = [
  [text('a'), text('b', { when: "answers.a == 'x'" }), text('c', { required: false })],
  [text('a', { sensitive: true }), text('b', { required: false }), text('c', { when: "answers.a == 'y'" })],
];

/** The required keys, written apart from the product's code. */
const requiredUnder = (policy: number, a: unknown) =>
  [
    ['a', ...(a === 'x' ? ['b'] : [])],
    ['a', ...(a === 'y' ? ['c'] : [])],
  ][policy];

const key = fc.constantFrom('a', 'b', 'c');
const value = fc.constantFrom('x', 'x', 'y', 'y', null);
const actions = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant('amend'), answers: fc.dictionary(key, value, { minKeys: 1 }) }),
  },
  { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom('accept', 'reject', 'reject', 'waive'), key }) },
  { weight: 3, arbitrary: fc.constant({ kind: 'requestChanges' }) },
  { weight: 3, arbitrary: fc.constant({ kind: 'approve' }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('publish'), policy: fc.nat(1) }) },
);
const rounds = fc.array(fc.array(actions, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 6 });
const complete = { a: 'x', b: 'x', c: 'x' };

/** What the timeline says was last done to each answer before the approval. */
function lastWordOnEach(timeline: any[]) {
  const last = {};
  for (const { type, requirement, answerChanges = [] } of timeline) {
    if (type.includes('.requirement_')) last[requirement.key] = type.split('_').at(-1);
    for (const change of answerChanges) last[change.key] = 'changed';
  }
  return last;
}

test('no order of amending, judging, publishing and approving makes a vendor with an unverified required answer', async () => {
  const policyOfVersion = new Map<number, number>();
  const use = async (policy: number) =>
    void policyOfVersion.set((await publish(app, { requirements: policies[policy] })).version, policy);
  const seen = new Set<string>();

  const property = fc.asyncProperty(
    fc.nat(1),
    fc.record({ a: value, b: value, c: value }),
    rounds,
    async (policy, answers, planned: any[][]) => {
      await use(policy);
      const { applicant, ...application } = await app.apply({ answers });
      async function perform(action) {
        if (action.kind === 'publish') return use(action.policy);
        const { statusCode } = await (action.kind === 'amend'
          ? applicant.amend(application, { answers: action.answers })
          : action.key
            ? judge(app.reviewer, application, action.key, action.kind)
            : app.reviewer[action.kind](application));
        expect([200, 404, 409]).toContain(statusCode);
        seen.add(`${action.kind} ${statusCode}`);
      }
      for (const together of [...planned, [{ kind: 'approve' }]]) await Promise.all(together.map(perform));

      const read = await app.reviewer.read(application);
      const a = (await judge(app.reviewer, application, 'a', 'reveal')).data?.value;
      const timeline = await app.reviewer.timeline(application);
      const last = lastWordOnEach(timeline);
      // A rejected answer that comes back is still rejected. The timeline masks values, so it cannot tell which came back.
      for (const { type, requirement } of timeline) {
        const mayBeBack = type.endsWith('.requirement_rejected') && last[requirement.key] === 'changed';
        if (mayBeBack && statesOf(read)[requirement.key] === 'rejected') last[requirement.key] = 'rejected';
      }
      const required = requiredUnder(policyOfVersion.get(application.policyVersion)!, a);
      const isGood = (each: string) =>
        statesOf(read)[each] === 'waived' || (each in read.answers && last[each] !== 'rejected');
      expect([read.status, read.vendorId !== null]).toEqual(
        required.every(isGood) ? ['approved', true] : ['pending', false],
      );
      if (!read.vendorId) return;

      const vendor = await app.reviewer.must(app.reviewer.get(`/admin/vendors/${read.vendorId}`));
      for (const each of required) {
        expect(statesOf(read)[each]).toBe(last[each] === 'waived' ? 'waived' : 'accepted');
        if (last[each] !== 'waived') expect(vendor.answers[each]).toBe(read.answers[each]);
      }
    },
  );

  await fc.assert(property, {
    seed: 20_261_224,
    numRuns: 60,
    endOnFailure: true,
    examples: [
      [0, complete, [[{ kind: 'approve' }, { kind: 'reject', key: 'b' }]]],
      [0, complete, [[{ kind: 'reject', key: 'b' }, { kind: 'approve' }]]],
      [1, complete, [[{ kind: 'requestChanges' }], [{ kind: 'approve' }, { kind: 'amend', answers: { a: 'y' } }]]],
      [1, complete, [[{ kind: 'requestChanges' }], [{ kind: 'amend', answers: { a: null } }, { kind: 'approve' }]]],
      [
        1,
        complete,
        [
          { kind: 'reject', key: 'a' },
          { kind: 'requestChanges' },
          { kind: 'amend', answers: { a: null } },
          { kind: 'amend', answers: { a: 'x' } },
        ].map((action) => [action]),
      ],
    ],
  });
  for (const kind of ['amend', 'accept', 'reject', 'waive', 'approve']) {
    expect([...seen]).toEqual(expect.arrayContaining([`${kind} 200`, `${kind} 409`]));
  }
}, 180_000);
