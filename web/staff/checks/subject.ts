import type { Answers, BodyOf, Check, Finding, StaffApplication, StaffVendor } from '../../../client/index.js';
import { businessNameKey } from '../../answers/vendor-answers.js';
import { api } from '../../data/api.js';
import { showAtOnce } from '../application/application-query.js';
import { staffLabels } from '../application/labels.js';
import { isHandedOver } from './check-state.js';

type CheckAnswer = Omit<BodyOf<'answerVendorCheck'>, 'checkId'>;

/** What differs between the checks of an application, of a vendor's answers in force, and of its proposals. */
export interface CheckSubject {
  kind: 'application' | 'vendor' | 'proposal';
  checks: Check[];
  /** The answers that were checked. The business name counts as one. */
  answers: Answers;
  requirements: Pick<StaffApplication['requirements'][number], 'key' | 'label' | 'type'>[];
  /** It is decided or closed, so nothing more is asked or answered. */
  isFinished: boolean;
  isHandedOver?(check: Check): boolean;
  answer(check: Check, answer: CheckAnswer): Promise<unknown>;
  askAgain(check: Check): Promise<unknown>;
  reveal?(check: Check): Promise<Finding>;
}

export function labelOf({ requirements }: Pick<CheckSubject, 'requirements'>, key: string): string {
  if (key === businessNameKey) return staffLabels.businessName;
  return requirements.find((each) => each.key === key)?.label ?? key;
}

export function applicationSubject(application: StaffApplication): CheckSubject {
  const { id, revision, status, checks, answers, businessName, requirements } = application;
  return {
    kind: 'application',
    checks,
    answers: { ...answers, businessName },
    requirements,
    isFinished: status !== 'pending',
    isHandedOver: (check) => isHandedOver(check, status),
    answer: ({ key, id: checkId }, answer) =>
      api.checks.answer(id, key, { revision, checkId, ...answer }).then(showAtOnce),
    askAgain: ({ key }) => api.checks.run(id, key).then(showAtOnce),
    // Approval hands the whole findings to the vendor, so they are revealed on its page.
    reveal: status === 'approved' ? undefined : ({ key }) => api.checks.reveal(id, key),
  };
}

export function vendorSubject({ id, status, checks, answers, businessName, requirements }: StaffVendor): CheckSubject {
  return {
    kind: 'vendor',
    checks,
    answers: { ...answers, businessName },
    requirements,
    isFinished: status === 'closed',
    answer: ({ key, id: checkId = '' }, answer) => api.vendorChecks.answer(id, key, { checkId, ...answer }),
    askAgain: ({ key }) => api.vendorChecks.run(id, key),
    reveal: ({ key, id: checkId }) => api.vendorChecks.reveal(id, key, { checkId }),
  };
}

export function proposalSubject(vendor: StaffVendor): CheckSubject {
  const inForce = vendorSubject(vendor);
  const proposed = vendor.requirements.filter(({ proposal }) => proposal).map(({ key, proposed }) => [key, proposed]);
  return {
    ...inForce,
    kind: 'proposal',
    checks: vendor.proposedChecks,
    answers: { ...inForce.answers, ...(Object.fromEntries(proposed) as Answers) },
  };
}
