import type { Check } from '../policy/checks.js';
import { isRegister } from '../policy/registers.js';
import type { Facts } from '../policy/rules.js';
import { type CheckRun, factsAbout, newRun, type Question } from './run.js';

function assumedToPass(run: CheckRun): CheckRun {
  const name = run.inputs?.[run.check.nameKey ?? ''] as string | undefined;
  const finding = { name: name ?? null, address: null, reference: null, nameCompared: name !== undefined };
  return {
    ...run,
    check: { ...run.check, state: 'passed', ...(name && { nameMatch: 'same' }) },
    finding: isRegister(run.check.provider) ? finding : null,
  };
}

/** The checks of a policy on trial, each with the result that it really had. One that was never asked is pending, or passed. */
export function checksOnTrial(
  questions: Question[],
  asked: (question: Question) => Pick<CheckRun, 'check' | 'finding'> | undefined,
  assumeChecksPass: boolean,
): Pick<Facts, 'checks' | 'findings' | 'overruled'> & { passed: Check[] } {
  const runs = questions.map((question) => {
    const unasked = newRun('application', question, { now: 0 });
    const real = asked(question);
    if (!real) return assumeChecksPass ? assumedToPass(unasked) : unasked;
    return { ...unasked, finding: real.finding, check: { ...real.check, accepts: unasked.check.accepts } };
  });
  return { ...factsAbout(runs), passed: runs.map(({ check }) => check).filter(({ state }) => state === 'passed') };
}
