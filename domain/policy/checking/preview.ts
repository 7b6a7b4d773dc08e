import { readAnswers } from '../answers.js';
import { assess, noEvidence } from '../assess.js';
import { compilePolicy } from '../compile.js';
import { warningsAbout } from '../policy.js';
import type { PolicyCheck } from '../requests.js';
import type { Answers } from '../requirement.js';
import { checkPolicy } from './check.js';

/** What an unpublished policy would ask of someone who gave these answers. */
export function previewPolicy(source: string, typed: Answers, now = Date.now()): PolicyCheck {
  const result = checkPolicy(source);
  if ('faults' in result) return { faults: result.faults, warnings: [], form: null, requirements: [], errors: [] };
  const policy = compilePolicy(0, result.document);
  const { applicable, answers, errors } = readAnswers(policy, typed, {}, now);
  return {
    faults: [],
    warnings: warningsAbout(result.document),
    form: { policyVersion: 0, requirements: policy.requirements },
    requirements: assess({ ...noEvidence, applicable, answers }, now),
    errors,
  };
}
