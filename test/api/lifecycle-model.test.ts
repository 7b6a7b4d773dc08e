import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { apiKeyOf, publish, ruled } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { type Action, policy, someOrderGives, type State } from './lifecycle.js';

const app = useApp();
const staff: Record<string, any> = {};
beforeAll(async () => {
  await app.vendor({ slug: 'taken' });
  Object.assign(staff, { reviewer: app.reviewer, admin: app.admin, program: await apiKeyOf(app) });
});

type Submitted = Pick<Action, 'slugIsTaken' | 'takesTwo'>;
type Plan = [Submitted, Action[][]];

const fieldsOf = ({ slugIsTaken, takesTwo }: Submitted) => ({
  slug: slugIsTaken ? 'taken' : randomUUID(),
  businessDescription: takesTwo ? 'Takes two.' : 'Takes one.',
});

function nameOf(id: string | undefined): string | null {
  if (!id || id.startsWith('rule:')) return id ?? null;
  return Object.keys(staff).find((name) => staff[name].id === id) ?? 'program';
}

function stateOf({ status, awaiting, revision, slug, businessDescription, checks, approvals, reviewedBy }): State {
  return {
    ...{ status, awaiting, revision },
    slugIsTaken: slug === 'taken',
    takesTwo: businessDescription === 'Takes two.',
    check: checks[0]?.state ?? null,
    firstApprover: nameOf(approvals[0]?.by),
    decidedBy: nameOf(reviewedBy),
  };
}

async function perform({ applicant, ...application }, action: Action): Promise<string> {
  const { kind, by = 'reviewer', revision, result } = action;
  const send = {
    withdraw: () => applicant.withdraw(application),
    amend: () => applicant.amend(application, fieldsOf(action)),
    check: () => staff[by].check(application, 'registry', result, { revision, detail: randomUUID() }),
  }[kind];
  const { errorCode, data } = await (send?.() ??
    staff[by][kind](application, { revision, reason: 'No.', message: 'More.' }));
  return errorCode ?? (kind === 'approve' && data.status === 'pending' ? 'first' : 'ok');
}

/** Gives each kind of answer and of decider that came up. */
async function checkAgainstModel(submitted, actions, options: { numRuns: number; examples: Plan[] }) {
  const seen = new Set<string>();
  const rounds = fc.array(fc.array(actions, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 6 });
  const property = fc.asyncProperty(submitted, rounds, async (first: Submitted, planned: Action[][]) => {
    const application = await app.apply(fieldsOf(first));
    let state = stateOf(await ruled(app, application));
    let changes = 1;
    for (const together of planned) {
      const done = await Promise.all(
        together.map(async (action) => ({ action, answer: await perform(application, action) })),
      );
      const detail = await ruled(app, application);
      const read = stateOf(detail);
      expect({ state, done, read, agrees: someOrderGives(state, done, read) }).toMatchObject({ agrees: true });
      expect(detail.vendorId !== null).toBe(read.status === 'approved');
      state = read;
      changes += done.filter(({ answer }) => answer === 'ok' || answer === 'first').length;
      for (const { action, answer } of done) seen.add(`${action.kind} ${answer}`);
    }
    const byRule = state.decidedBy?.startsWith('rule:');
    if (byRule) seen.add(state.decidedBy!);
    const checksRequested = state.check ? state.revision : 0;
    expect(await app.count('vendor_event WHERE published AND application_id = $1', [application.id])).toBe(
      changes + checksRequested + (byRule ? 1 : 0),
    );
    // A withdrawal needs no run, so it can be answered before the run has started.
    if (state.status !== 'pending') expect(await eventually(() => app.runOf(application).result())).toBe(state.status);
  });
  await fc.assert(property, { seed: 20_260_302, endOnFailure: true, ...options });
  return seen;
}

const revision = fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined, freq: 2 });
const staffDo = (kind: string) =>
  fc.record({ kind: fc.constant(kind), by: fc.constantFrom('reviewer', 'admin', 'program'), revision });

const actionsWith = (submitted) =>
  fc.oneof(
    { weight: 5, arbitrary: staffDo('requestChanges') },
    { weight: 5, arbitrary: submitted.map((fields) => ({ kind: 'amend', ...fields })) },
    { weight: 4, arbitrary: staffDo('approve') },
    { weight: 1, arbitrary: staffDo('reject') },
    { weight: 1, arbitrary: fc.constant({ kind: 'withdraw' }) },
  );

const [approve, reject, withdraw] = ['approve', 'reject', 'withdraw'].map((kind) => ({ kind, by: 'reviewer' }));
const amend = { kind: 'amend', slugIsTaken: true, takesTwo: false };
const sentBackThen = (...together: Action[]): Plan => [{}, [[{ kind: 'requestChanges' }], together]];

test('random and simultaneous actions agree with a model of the lifecycle', async () => {
  const submitted = fc.record({ slugIsTaken: fc.boolean(), takesTwo: fc.constant(false) });
  const seen = await checkAgainstModel(submitted, actionsWith(submitted), {
    numRuns: 40,
    examples: [
      sentBackThen(withdraw, approve),
      sentBackThen(reject, withdraw),
      sentBackThen(amend, { ...approve, revision: 1 }),
      sentBackThen(approve, amend),
    ],
  });
  // Five kinds of action, each applied and refused, and a taken slug.
  expect(seen.size).toBe(11);
}, 180_000);

test('so they do with a check, rules that race people, and two approvals', async () => {
  await publish(app, policy);
  const submitted = fc.record({ slugIsTaken: fc.constantFrom(false, false, false, true), takesTwo: fc.boolean() });
  const answers = fc.record({
    kind: fc.constant('check'),
    revision: fc.constantFrom(1, 1, 2),
    result: fc.constantFrom('passed', 'failed'),
  });
  const [passed, failed] = ['passed', 'failed'].map((result) => ({ kind: 'check', revision: 1, result }));
  const seen = await checkAgainstModel(
    submitted,
    fc.oneof(actionsWith(submitted), actionsWith(submitted), answers, staffDo('approve')),
    {
      numRuns: 40,
      examples: [
        [{}, [[passed, reject]]],
        [{}, [[failed, approve, withdraw]]],
        [{}, [[passed], [reject]]],
        [{}, [[failed], [passed]]],
        [{ takesTwo: true }, [[approve, approve, { ...approve, by: 'admin' }]]],
      ],
    },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['rule:clean', 'rule:unknown', 'approve first', 'approve ok', 'check CONFLICT']),
  );
}, 180_000);
