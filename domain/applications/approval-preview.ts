import { z } from 'zod';
import { undismissedHit } from '../checks/screening.js';
import { type Check, checkIs } from '../policy/checks.js';
import type { Flag } from '../policy/flags.js';
import type { RequirementStatus } from '../policy/requirement.js';
import { listedApplicationSchema, type StaffApplication } from './application.js';

const concernSchema = z
  .object({
    code: z.enum([
      'check_not_passed',
      'linked_to_suspended',
      'changes_requested',
      'answer_left_out',
      'reply_unjudged',
      'file_unopened',
      'sanctions_hit',
    ]),
    message: z.string().meta({ examples: ['The check "Company register" has failed.'] }),
  })
  .meta({ id: 'Concern' });
export type Concern = z.infer<typeof concernSchema>;

export const approvalPreviewSchema = z
  .object({
    application: listedApplicationSchema.describe('With its flags. Send it as `seen` to approve exactly this.'),
    refusal: z.string().nullable().describe('Why your approval would be refused. Null if it would count.'),
    bulkRefusal: z.string().nullable().describe('Why bulk approval would refuse it: screening has not cleared it.'),
    isFinal: z.boolean().describe('Whether it would create the vendor. It does not as the first of two.'),
    concerns: z.array(concernSchema).describe('What stops no approval, but a reviewer should know.'),
  })
  .meta({ id: 'ApprovalPreview' });
export type ApprovalPreview = z.infer<typeof approvalPreviewSchema>;

const onceApproved = {
  review: '',
  hold: ' The vendor will be on hold from the start.',
  request: ' The vendor will be asked for the answer again at once.',
};

function checkConcerns({ label, state, overruled, onFail = 'review' }: Check): Concern[] {
  if (state === 'passed' && !overruled) return [];
  const outcome = overruled ? `has failed, and ${overruled.name} overruled that` : checkIs[state];
  const consequence = state === 'failed' ? onceApproved[onFail] : '';
  return [{ code: 'check_not_passed', message: `The check "${label}" ${outcome}.${consequence}` }];
}

function flagConcerns({ code, matches }: Flag): Concern[] {
  if (code !== 'linked_to_suspended') return [];
  const names = new Set(matches.map(({ businessName }) => businessName));
  return [
    { code, message: `This application has something in common with a suspended vendor: ${[...names].join(', ')}.` },
  ];
}

function requestConcerns({ changeRequest }: StaffApplication): Concern[] {
  const message = 'Changes were requested, and the applicant has not answered yet.';
  return changeRequest === null ? [] : [{ code: 'changes_requested', message }];
}

/** What the requirements' states do not tell, each as their keys. */
export interface AnswerHistory {
  /** With a file that no member of staff has opened. */
  unopened: string[];
  /** Which the applicant stood by after a rejection. */
  repliedTo: string[];
  waivedAfterRejection: string[];
}

function answerConcerns({ key, label, state, required }: RequirementStatus, history: AnswerHistory): Concern[] {
  const about = (code: Concern['code'], predicate: string): Concern[] => [{ code, message: `"${label}" ${predicate}` }];
  const leftOut = 'so the vendor will not have that answer.';
  // A required answer that is rejected or has expired stops the approval.
  if ((state === 'rejected' && !required) || history.waivedAfterRejection.includes(key))
    return about('answer_left_out', `was rejected, ${leftOut}`);
  if (state === 'expired' && !required) return about('answer_left_out', `has expired, ${leftOut}`);
  if (state !== 'provided') return [];
  if (history.repliedTo.includes(key))
    return about('reply_unjudged', 'was rejected earlier, and the applicant replied. Approval accepts it.');
  return history.unopened.includes(key)
    ? about('file_unopened', 'has a file that nobody has opened. Approval accepts it.')
    : [];
}

export function concernsAbout(
  application: StaffApplication,
  { flags, history, hit }: { flags: Flag[]; history: AnswerHistory; hit?: keyof typeof undismissedHit },
): Concern[] {
  return [
    ...(hit ? [{ code: 'sanctions_hit', message: undismissedHit[hit] } as const] : []),
    ...flags.flatMap(flagConcerns),
    ...application.checks.flatMap(checkConcerns),
    ...requestConcerns(application),
    ...application.requirements.flatMap((requirement) => answerConcerns(requirement, history)),
  ];
}
