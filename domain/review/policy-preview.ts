import { readAnswers } from '../policy/answers.js';
import { newBudget } from '../policy/cel/cost.js';
import { checkPolicy } from '../policy/checking/check.js';
import { warningsAbout } from '../policy/checking/warnings.js';
import { compilePolicy } from '../policy/compile.js';
import type { PolicyCheck } from '../policy/requests.js';
import type { Answers } from '../policy/requirement.js';
import { assess } from './assess.js';
import { emptyReview } from './review.js';

const tooCostly =
  'On these answers, the conditions cost too much together, so some count as true without being evaluated. ' +
  'Keep long answers out of loops.';

/** What an unpublished policy would ask of someone who gave these answers. */
export function previewPolicy(source: string, typed: Answers, now = Date.now()): PolicyCheck {
  const result = checkPolicy(source);
  if ('faults' in result) return { faults: result.faults, warnings: [], form: null, requirements: [], errors: [] };
  const policy = compilePolicy(0, result.document);
  const budget = newBudget();
  const { applicable, answers, errors } = readAnswers(policy, typed, {}, now, budget);
  return {
    faults: [],
    warnings: [...warningsAbout(result.document), ...(budget.isExceeded ? [tooCostly] : [])],
    form: { policyVersion: 0, requirements: policy.requirements },
    requirements: assess({ ...emptyReview, applicable, proposed: answers }, now),
    errors,
  };
}
