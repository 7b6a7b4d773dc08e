import { isDeepStrictEqual } from 'node:util';
import { readRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import {
  findVendorRow,
  lockVendorRow,
  type StoredVendorReview,
  type VendorFields,
  type VendorReviewColumns,
} from '../../db/vendors/vendors.js';
import type { CheckRun } from '../../domain/checks/run.js';
import { found } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { sentence } from '../../domain/languages/message.js';
import { answerAsText, masked, openAnswers, sealAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { AnswerChange, Answers } from '../../domain/policy/requirement.js';
import { onlyKeys, withProposals } from '../../domain/review/review.js';
import type { Hold } from '../../domain/vendors/hold.js';
import { businessNameKey, copyOf, type VendorReview, withName } from '../../domain/vendors/review.js';
import { assessVendor } from '../../domain/vendors/standing.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { withoutReviewColumns } from './vendors.js';

// Between a vendor's row and its review.

export function openReview(stored: StoredVendorReview, policy: Policy, keyring: Keyring): VendorReview {
  const { applicationId, businessName, revision, proposedAnswers, sealedProposals } = stored;
  const { verification } = stored;
  return {
    ...verification,
    byKey: { [businessNameKey]: {}, ...verification.byKey },
    policy: withName(policy),
    inForce: { [businessNameKey]: businessName, ...openAnswers(stored, applicationId, keyring) },
    proposed: openAnswers({ answers: proposedAnswers, sealedAnswers: sealedProposals }, applicationId, keyring),
    revision,
  };
}

/** A vendor with its sensitive answers and findings whole. */
export interface OpenedVendor extends Required<Context> {
  vendor: VendorDetail;
  review: VendorReview;
  runs: CheckRun[];
  hold: Hold | null;
}

/** Its `review` and `runs` are working copies, to be changed. */
export interface LockedVendor extends OpenedVendor {
  /** The two as they are stored. */
  before: VendorReview;
  storedRuns: CheckRun[];
}

async function opened(
  db: Db,
  stored: (VendorDetail & VendorReviewColumns) | undefined,
  context: Context,
): Promise<OpenedVendor> {
  const row = found(stored, 'vendor');
  const { keyring, now = Date.now() } = context;
  const review = openReview(row, await policyAt(db, row.policyVersion), keyring);
  const runs = await readRuns(db, row.applicationId, { vendor: row.checks, proposal: row.proposedChecks }, keyring);
  return { vendor: withoutReviewColumns(row), review, runs, hold: row.hold, keyring, now };
}

export async function openVendor(db: Db, id: string, context: Context): Promise<OpenedVendor> {
  return opened(db, await findVendorRow(db, id), context);
}

/** Every change to a vendor's answers, deadlines or standing starts here, and ends in `saveReview`. */
export async function lockVendor(tx: Db, id: string, context: Context): Promise<LockedVendor> {
  const stored = await opened(tx, await lockVendorRow(tx, id), context);
  return { ...stored, review: copyOf(stored.review), before: stored.review, storedRuns: stored.runs };
}

const readingOf = ({ policy }: VendorReview, answers: Answers): Parameters<typeof masked>[0] => ({
  applicable: policy.requirements,
  answers: withProposals({}, answers),
});

const shown = (review: VendorReview, answers: Answers): Answers => ({
  ...answers,
  ...masked(readingOf(review, answers)),
});

/** The columns that hold no secret. */
export function standingFields(review: VendorReview, now: number): VendorFields {
  const { policy, inForce, proposed, revision, ...verification } = review;
  return {
    ...assessVendor(review, shown(review, proposed), now),
    verification,
    revision,
    policyVersion: policy.version,
  };
}

/** The columns of answers and proposals, where those have changed. */
export function answersRow({ vendor, before, review, keyring }: LockedVendor): VendorFields | undefined {
  const held = ({ inForce, proposed }: VendorReview): unknown => [inForce, proposed];
  const isAnswered = Object.keys({ ...review.inForce, ...review.proposed }).some((key) => key !== businessNameKey);
  const mayBeMaskedAnew = isAnswered && before.policy.version !== review.policy.version;
  if (!mayBeMaskedAnew && isDeepStrictEqual(held(before), held(review))) return undefined;
  const seal = (answers: Answers): StoredAnswers =>
    sealAnswers(readingOf(review, answers), vendor.applicationId, keyring);
  return {
    ...seal(onlyKeys(review.inForce, (key) => key !== businessNameKey)),
    proposedAnswers: shown(review, review.proposed),
    sealedProposals: seal(review.proposed).sealedAnswers,
  };
}

type Side = Pick<VendorReview, 'policy' | 'inForce'>;

/** Of these keys, as text that may be shown. Each side is read by its own version of the policy. */
export function describeChanges(keys: string[], from: Side, to: Side): AnswerChange[] {
  return keys.flatMap((key) => {
    const [earlier, later] = [from, to].map(({ policy, inForce: answers }) => {
      const requirement = policy.requirements.find((each) => each.key === key);
      const text = requirement && answerAsText(requirement, masked({ applicable: [requirement], answers }));
      return requirement && { label: inDefaultLanguage(requirement.label), text };
    });
    const label = (later ?? earlier)?.label;
    const [was, is] = [earlier?.text ?? null, later?.text ?? null];
    // Two accounts with the same last four digits look alike when masked, and a thief could choose one. So the text says
    // so.
    const hidesChange = was !== null && was === is && !isDeepStrictEqual(from.inForce[key], to.inForce[key]);
    return label === undefined
      ? []
      : { key, label, from: was, to: hidesChange ? sentence('phrase.notTheSame', { what: was }).message : is };
  });
}
