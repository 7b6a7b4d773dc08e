import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Refusal } from '../../domain/errors.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { advanceDeadlines, nextDeadline } from '../../domain/vendors/deadlines.js';
import { applicableRequirement, request } from '../../domain/vendors/judging.js';
import { moveToPolicy } from '../../domain/vendors/moving.js';
import { propose } from '../../domain/vendors/proposing.js';
import { type VendorReview, withName } from '../../domain/vendors/review.js';
import { assessVendor } from '../../domain/vendors/standing.js';
import { dayIn, giveVerdict } from './vendors.js';

const day = 86_400_000;
const asked = (key: string, type: string, more = {}) => ({ key, type, label: key, ...more });
const policies = [
  {
    requirements: [
      asked('a', 'text'),
      asked('b', 'text', { when: "answers.a == 'x'" }),
      asked('licence', 'document', { expires: true }),
      asked('terms', 'consent', { version: '1', when: "answers.a == 'x'" }),
    ],
    vendors: { recertifyEvery: '60d' },
  },
  {
    requirements: [
      asked('a', 'text'),
      asked('b', 'text', { required: false }),
      asked('licence', 'document', { expires: true, when: "answers.a == 'y'" }),
      asked('terms', 'consent', { version: '2' }),
    ],
    vendors: { onLapse: 'suspend', remindBefore: 0, grace: '3d' },
  },
].map((document, index) => compilePolicy(index + 1, document));

const key = fc.constantFrom('a', 'b', 'licence', 'terms');
const text = fc.constantFrom('x', 'y', null);
const sent = fc.record(
  { a: text, b: text, licence: fc.constantFrom(5, 50), terms: fc.constant(true) },
  { requiredKeys: [] },
);
const steps = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('send'), sent }) },
  { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom('accept', 'accept', 'reject', 'waive', 'request'), key }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('wait'), days: fc.constantFrom(1, 8, 40) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('move'), to: fc.constantFrom(0, 1) }) },
);

const copyOf = ({ policy, ...held }: VendorReview): VendorReview => ({ ...JSON.parse(JSON.stringify(held)), policy });

/** Gives the review that would be stored. */
function take(before: VendorReview, step, now: number): VendorReview {
  const review = copyOf(before);
  try {
    if (step.kind === 'send') {
      const { licence: days, ...others } = step.sent;
      const licence = days && { fileIds: ['7b1f3c52-9a0e-4d6b-8f21-5c3e7a9d1b40'], expiresOn: dayIn(days, now) };
      if (
        propose(review, { ...others, ...(licence && { licence }) }, { by: 'owner', now, toSendAgain: [] }).errors
          .length > 0
      )
        return before;
    } else if (step.kind === 'move') moveToPolicy(review, policies[step.to], now);
    else if (step.kind === 'accept') giveVerdict(review, step.key, 'accepted', now);
    else if (step.kind === 'reject') giveVerdict(review, step.key, 'rejected', now);
    else if (step.kind === 'waive') giveVerdict(review, step.key, 'waived', now);
    else if (step.kind === 'request') request(review, applicableRequirement(review, step.key), 'Again.', now);
  } catch (error) {
    if (error instanceof Refusal) return before;
    throw error;
  }
  return review;
}

test('whatever is sent, judged and rolled out, only staff change an answer, and nothing happens between deadlines', () => {
  const standings = new Set();
  const property = fc.property(fc.array(steps, { minLength: 10, maxLength: 30 }), (all) => {
    let now = Date.UTC(2030, 0, 1);
    let review: VendorReview = {
      policy: withName(compilePolicy(0, {})),
      byKey: {},
      inForce: { businessName: 'A' },
      proposed: {},
      revision: 1,
    };
    for (const step of [{ kind: 'move', to: 0 }, ...all] as any[]) {
      const before = review;
      now += (step.days ?? 0) * day;
      review = copyOf(take(before, step, now));
      advanceDeadlines(review, now);
      const assessed = assessVendor(review, review.proposed, now);
      standings.add(assessed.standing);

      if (!['accept', 'move'].includes(step.kind))
        expect({ ...review.inForce, terms: true }).toEqual({ ...before.inForce, terms: true });
      if (assessed.standing === 'good')
        expect(
          assessed.requirements.filter(({ required, state }) => required && !['accepted', 'waived'].includes(state)),
        ).toEqual([]);
      for (const { key, proposal } of assessed.requirements) expect(!proposal || key in review.proposed).toBe(true);

      const next = nextDeadline(review, null, now)?.at ?? now + 9_000 * day;
      expect(next).toBeGreaterThan(now);
      const later = copyOf(review);
      expect([...advanceDeadlines(later, next - 1)]).toEqual([]);
      expect(assessVendor(later, later.proposed, next - 1)).toEqual(assessed);
    }
  });
  fc.assert(property, { seed: 20_261_224, numRuns: 300 });
  expect(standings.size).toBe(4);
});
