import { z } from 'zod';
import { actorSchema, messageParts, oneOf, timestamp, userId } from '../fields.js';
import { type Message, sentence } from '../languages/message.js';
import { text } from '../text.js';
import { typeNames } from './types/index.js';

export const answersSchema = z
  .record(z.string(), z.unknown(), { error: 'Must be an object, with an answer for each key.' })
  .meta({ id: 'Answers', description: "By the requirement's key.", examples: [{}] });
export type Answers = z.infer<typeof answersSchema>;

export const repliesSchema = z
  .record(z.string(), text(2000), { error: 'Must be an object, with a text for each key.' })
  .meta({ description: 'By key, why a rejected answer is right. It is then `provided` again.', examples: [{}] });
export type Replies = z.infer<typeof repliesSchema>;

export const problemCodeSchema = oneOf(['unreadable', 'incomplete', 'expired', 'mismatch', 'wrong_kind', 'other']);

const consentSchema = z.object({ version: z.string().nullable(), at: timestamp, by: userId });
export type Consent = z.infer<typeof consentSchema>;

export const requirementStates = ['due', 'provided', 'accepted', 'waived', 'rejected', 'expired'] as const;

export const requirementStatusSchema = z
  .object({
    key: z.string().meta({ examples: ['vatId'] }),
    type: z.enum(typeNames),
    label: z.string().meta({ examples: ['VAT number'] }),
    required: z.boolean(),
    state: z.enum(requirementStates),
    problem: z
      .object({ code: problemCodeSchema, message: z.string(), messageParts })
      .nullable()
      .describe('Why it is `rejected`.'),
    consent: consentSchema.optional().describe('On a consent that was given: to which version, when and by whom.'),
  })
  .meta({ id: 'Requirement' });
export type RequirementStatus = z.infer<typeof requirementStatusSchema>;

const verdictSchema = z.object({
  state: z.enum(['accepted', 'rejected', 'waived']),
  code: problemCodeSchema.optional(),
  message: z.string().optional(),
  messageParts,
  wasRejected: z
    .literal(true)
    .optional()
    .describe('On the waiver of a rejected answer, which the vendor does not get.'),
  by: actorSchema
    .nullable()
    .describe('Null where the virus scanner rejected a file, or the command `import` brought the answer.'),
  at: timestamp,
});

export const judgementSchema = verdictSchema
  .extend({ replaced: verdictSchema.optional().describe('On an acceptance: what holds again if it is withdrawn.') })
  .meta({ id: 'Judgement' });
export type Judgement = z.infer<typeof judgementSchema>;
export type Judgements = Record<string, Judgement>;

const newStates: Record<RequirementStatus['state'], string> = {
  due: 'is due',
  provided: 'is to be checked again',
  accepted: 'was accepted',
  waived: 'was waived',
  rejected: 'was rejected',
  expired: 'has expired',
};

/** For a reviewer who last saw it in another state. */
export function describeState({ label, state }: RequirementStatus): string {
  return `"${label}" ${newStates[state]}.`;
}

/** Whether it waits for the applicant to do something. */
export function isOutstanding({ state, required }: RequirementStatus): boolean {
  return state === 'rejected' || state === 'expired' || (state === 'due' && required);
}

export function blocksApproval(requirement: RequirementStatus): boolean {
  return requirement.required && isOutstanding(requirement);
}

/** What is outstanding, in the applicant's terms. It is stored with a mail. */
export interface Problem {
  label: string;
  /** All lines in English. A worker of 0.7.0 reads only this, and the mail that it queues has no `lines`. */
  message: string;
  lines?: Message[];
}

export function problemWith(label: string, ...lines: Message[]): Problem {
  return { label, message: lines.map(({ message }) => message).join('\n'), lines };
}

function problemOf({ label, state, problem }: RequirementStatus): Problem {
  return problemWith(label, problem ?? sentence(state === 'expired' ? 'server.due.expired' : 'server.due.notYetGiven'));
}

export function problemsIn(requirements: RequirementStatus[]): Problem[] {
  return requirements.filter(isOutstanding).map(problemOf);
}

export const answerChangeSchema = z
  .object({ key: z.string(), label: z.string(), from: z.string().nullable(), to: z.string().nullable() })
  .meta({ id: 'AnswerChange', description: 'As text, masked where it is sensitive. Null is no answer.' });
export type AnswerChange = z.infer<typeof answerChangeSchema>;
