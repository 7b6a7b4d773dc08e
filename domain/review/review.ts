import { englishRefusal } from '../errors.js';
import { advice, quoted } from '../nearest.js';
import { documentsIn } from '../policy/answers.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers, Consent, Judgement, RequirementStatus } from '../policy/requirement.js';

export type Verdict = Pick<Judgement, 'state' | 'code' | 'message' | 'messageParts'>;

/** The `problem` that the API shows for a rejection. */
export function reasonFor({
  code = 'other',
  message = '',
  messageParts,
}: Verdict): NonNullable<RequirementStatus['problem']> {
  return { code, message, ...(messageParts && { messageParts }) };
}

/**
 * Answers under review, and what staff have made of them. An application, a vendor's proposals and an imported row are
 * each read as one. An application has nothing in force yet, and an imported row comes with its answers accepted.
 */
export interface Review<Given extends Verdict = Verdict> {
  /** The requirements whose condition holds, in the policy's order. */
  applicable: Requirement[];
  /** Answers that were accepted in an earlier review. */
  inForce: Answers;
  /** Answers that are sent to take their place. Null removes one. */
  proposed: Answers;
  verdicts: Record<string, Given>;
  consents: Record<string, Consent | undefined>;
}

/** An application also keeps who gave each verdict, and when. */
export type ApplicationReview = Review<Judgement>;

export type ReviewSubject = 'application' | 'vendor';

export const emptyReview: ApplicationReview = { applicable: [], inForce: {}, proposed: {}, verdicts: {}, consents: {} };

export function onlyKeys<Value>(byKey: Record<string, Value>, keeps: (key: string) => boolean): Record<string, Value> {
  return Object.fromEntries(Object.entries(byKey).filter(([key]) => keeps(key)));
}

/** The answers as they would be if these proposals were accepted. */
export function withProposals(inForce: Answers, proposed: Answers): Answers {
  const both = { ...inForce, ...proposed };
  return onlyKeys(both, (key) => both[key] !== null);
}

export const latestAnswers = ({ inForce, proposed }: Review): Answers => withProposals(inForce, proposed);

export function requirementIn({ applicable }: Review, key: string, subject: ReviewSubject): Requirement {
  const requirement = applicable.find((each) => each.key === key);
  if (requirement) return requirement;
  const keys = applicable.map((each) => each.key);
  throw englishRefusal('NOT_FOUND', `No requirement ${quoted(key)} applies to this ${subject}.${advice(key, keys)}`);
}

/** The ids of the files in a requirement's proposed answer. */
export function proposedFileIds({ proposed }: Review, requirement: Requirement): string[] {
  return documentsIn(requirement, withProposals({}, proposed)).flatMap(({ fileIds }) => fileIds);
}
