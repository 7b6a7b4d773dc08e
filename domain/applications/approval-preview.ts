import { z } from 'zod';
import type { RequirementStatus } from '../policy/requirement.js';
import { listedApplicationSchema, type StaffApplication } from './application.js';
import { type Check, checkIs } from './checks.js';
import { type Flag, flagMessages } from './flags.js';

const concernSchema = z
  .object({
    code: z.enum(['check_not_passed', 'linked_to_suspended', 'changes_requested', 'answer_left_out', 'file_unopened']),
    message: z.string().meta({ examples: ['The check "Company register" has failed.'] }),
  })
  .meta({ id: 'Concern' });
export type Concern = z.infer<typeof concernSchema>;

export const approvalPreviewSchema = z
  .object({
    application: listedApplicationSchema.describe('With its flags. Send it as `seen` to approve exactly this.'),
    refusal: z.string().nullable().describe('Why your approval would be refused. Null if it would count.'),
    isFinal: z.boolean().describe('Whether it would create the vendor. It does not as the first of two.'),
    concerns: z.array(concernSchema).describe('What stops no approval, but a reviewer should know.'),
  })
  .meta({ id: 'ApprovalPreview' });
export type ApprovalPreview = z.infer<typeof approvalPreviewSchema>;

function checkConcerns({ label, state, overruled }: Check): Concern[] {
  if (state === 'passed' && !overruled) return [];
  const outcome = overruled ? `has failed, and ${overruled.name} overruled that` : checkIs[state];
  return [{ code: 'check_not_passed', message: `The check "${label}" ${outcome}.` }];
}

function flagConcerns({ code, matches }: Flag): Concern[] {
  if (code !== 'linked_to_suspended') return [];
  const names = new Set(matches.map(({ businessName }) => businessName));
  return [{ code, message: [flagMessages[code].replace(/\.$/, ':'), `${[...names].join(', ')}.`].join(' ') }];
}

function requestConcerns({ changeRequest }: StaffApplication): Concern[] {
  const message = 'Changes were requested, and the applicant has not answered yet.';
  return changeRequest === null ? [] : [{ code: 'changes_requested', message }];
}

/** A required answer in these states stops the approval. */
function answerConcerns({ label, state, required }: RequirementStatus): Concern[] {
  if (required || (state !== 'rejected' && state !== 'expired')) return [];
  const problem = state === 'rejected' ? 'was rejected' : 'has expired';
  return [{ code: 'answer_left_out', message: `"${label}" ${problem}, so the vendor will not have that answer.` }];
}

function fileConcern({ label }: RequirementStatus): Concern {
  return { code: 'file_unopened', message: `"${label}" has a file that nobody has opened. Approval accepts it.` };
}

/** `unopened` are the requirements that approval would accept although nobody has looked at all their files. */
export function concernsAbout(application: StaffApplication, flags: Flag[], unopened: RequirementStatus[]): Concern[] {
  return [
    ...flags.flatMap(flagConcerns),
    ...application.checks.flatMap(checkConcerns),
    ...requestConcerns(application),
    ...application.requirements.flatMap(answerConcerns),
    ...unopened.map(fileConcern),
  ];
}
