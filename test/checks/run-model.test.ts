import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withRegisterEntry } from '../../domain/checks/register-result.js';
import { askedAgain, timedOut } from '../../domain/checks/run.js';
import { Refusal } from '../../domain/errors.js';
import { isOpen } from '../../domain/policy/checks.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { withProposals } from '../../domain/review/review.js';
import { planRuns } from '../../domain/vendors/checks.js';
import { applicableRequirement, request } from '../../domain/vendors/judging.js';
import { moveToPolicy } from '../../domain/vendors/moving.js';
import { propose } from '../../domain/vendors/proposing.js';
import { changedKeys, copyOf, withName } from '../../domain/vendors/review.js';
import { giveVerdict } from '../vendors/vendors.js';
import { requirements, vat } from './checked.js';

const policies = [[{ ...vat, every: '26w' }], [{ ...vat, name: undefined }], []].map((checks, index) =>
  compilePolicy(index + 1, JSON.parse(JSON.stringify({ requirements, checks }))),
);
const register = { ATU1: 'Kestrel Tools', ATU2: 'Verdier Atelier' };
const facts = { application: { businessName: 'Shop' }, applicant: {}, flags: [] } as never;

const key = fc.constantFrom('legalName', 'vatId');
const sent = fc.record(
  { legalName: fc.constantFrom(...Object.values(register)), vatId: fc.constantFrom('ATU1', 'ATU2', 'GB3', null) },
  { requiredKeys: [] },
);
const steps = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('send'), sent }) },
  { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom('accepted', 'accepted', 'rejected', 'request'), key }) },
  { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom('answer', 'answer', 'again', 'timeOut'), at: fc.nat(1) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('move'), to: fc.nat(2) }) },
);

function changed(before, step, now: number) {
  const review = copyOf(before);
  try {
    if (step.kind === 'send') propose(review, step.sent, { by: 'owner', now, toSendAgain: [] });
    else if (step.kind === 'move') moveToPolicy(review, policies[step.to], now);
    else if (step.kind === 'request') request(review, applicableRequirement(review, step.key), 'Again.', now);
    else giveVerdict(review, step.key, step.kind, now);
    return review;
  } catch (error) {
    if (error instanceof Refusal) return before;
    throw error;
  }
}

function advanced(run, { kind }, review, now: number) {
  if (kind === 'again') return askedAgain(run, review.policy.checks[0], { now });
  if (!isOpen(run.check)) return run;
  const entry = { status: 'active', names: [register[run.inputs.vatId]], formerNames: [], address: null };
  return kind === 'timeOut' ? timedOut(run) : withRegisterEntry(run, entry as never, now);
}

test('whatever a vendor and staff do, each result is about the answers that it stands beside, and none gets older', () => {
  const property = fc.property(fc.array(steps, { maxLength: 25, size: 'max' }), (taken) => {
    const inForce = { businessName: 'Shop', legalName: register.ATU1, vatId: 'ATU1' };
    const byKey = { businessName: {}, legalName: {}, vatId: {} };
    let review: any = { policy: withName(policies[0]), inForce, proposed: {}, byKey, revision: 1 };
    let runs = planRuns(review, facts, [], { now: 0 });
    for (const [index, step] of taken.entries()) {
      const [now, before] = [(index + 1) * 1_000, runs.find(({ subject }) => subject === 'vendor')];
      if ('at' in step) runs = runs.map((run, at) => (at === step.at ? advanced(run, step, review, now) : run));
      else review = changed(review, step, now);
      runs = planRuns(review, facts, runs, { now });
      expect(planRuns(review, facts, runs, { now })).toEqual(runs);
      expect(new Set(runs.map(({ subject }) => subject)).size).toBe(runs.length);

      const [own, proposed] = ['vendor', 'proposal'].map((subject) => runs.find((run) => run.subject === subject));
      if (proposed) expect(withProposals(review.inForce, review.proposed)).toMatchObject(proposed.inputs);
      if (own) expect(review.inForce).toMatchObject(own.inputs);
      else if (!proposed || proposed.check.state === 'failed')
        expect(review.policy.checks.length > 0 && review.inForce.vatId in register).toBe(false);
      if (changedKeys(review).length === 0) expect(proposed).toBeUndefined();
      if (own && before?.check.checkedAt && JSON.stringify(own.inputs) === JSON.stringify(before.inputs))
        expect(own.check.checkedAt >= before.check.checkedAt).toBe(true);
      if (own && review.policy.version === 1) expect(isOpen(own.check)).toBe(own.check.nextCheckAt === undefined);
    }
  });
  fc.assert(property, { seed: 29, numRuns: 400 });
});
