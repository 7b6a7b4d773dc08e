import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import { vendorTable } from '../../db/vendors/vendors.js';
import type { AnswerChange } from '../../domain/events/events.js';
import type { Keyring } from '../../domain/keyring.js';
import { answerAsText, masked, openAnswers, sealAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Answers } from '../../domain/policy/requirement.js';
import {
  copyOf,
  type Dossier,
  nameKey,
  onlyKeys,
  overlaid,
  type Verification,
  withName,
} from '../../domain/vendors/review.js';
import { type Assessment, assessVendor } from '../../domain/vendors/standing.js';
import type { Vendor, VendorDetail } from '../../domain/vendors/vendor.js';
import { lockVendor } from './vendors.js';

// Between a vendor's row and its dossier.

export interface Services {
  keyring: Keyring;
  now?: number;
}

interface DossierColumns {
  verification: Partial<Verification>;
  sealedAnswers: StoredAnswers['sealedAnswers'];
  proposedAnswers: Answers;
  sealedProposals: StoredAnswers['sealedAnswers'];
}

export type StoredDossier = DossierColumns &
  Pick<Vendor, 'applicationId' | 'businessName' | 'policyVersion' | 'answers' | 'revision'>;

const ownColumns = vendorTable.select(['verification', 'sealedAnswers', 'proposedAnswers', 'sealedProposals']);
export const dossierColumns = `${ownColumns}, ${vendorTable.select(['applicationId', 'businessName', 'policyVersion', 'answers', 'revision'])}`;

export function openDossier(stored: StoredDossier, policy: Policy, keyring: Keyring): Dossier {
  const { applicationId, businessName, revision, proposedAnswers, sealedProposals } = stored;
  const { verification } = stored;
  return {
    ...verification,
    byKey: { [nameKey]: {}, ...verification.byKey },
    policy: withName(policy),
    answers: { [nameKey]: businessName, ...openAnswers(stored, applicationId, keyring) },
    proposed: openAnswers({ answers: proposedAnswers, sealedAnswers: sealedProposals }, applicationId, keyring),
    revision,
  };
}

export interface LockedVendor extends Required<Services> {
  vendor: VendorDetail;
  /** As it is stored. */
  before: Dossier;
  /** A copy, to be changed. */
  dossier: Dossier;
}

export async function lockDossier(tx: Db, id: string, services: Services): Promise<LockedVendor> {
  const row = await lockVendor<DossierColumns>(tx, id, ownColumns);
  const { verification, sealedAnswers, proposedAnswers, sealedProposals, ...vendor } = row;
  const { keyring, now = Date.now() } = services;
  const before = openDossier(row, await policyAt(tx, vendor.policyVersion), keyring);
  return { vendor, before, dossier: copyOf(before), keyring, now };
}

const readingOf = ({ policy }: Dossier, answers: Answers): Parameters<typeof masked>[0] => ({
  applicable: policy.requirements,
  answers: overlaid({}, answers),
});

const shown = (dossier: Dossier, answers: Answers): Answers => ({ ...answers, ...masked(readingOf(dossier, answers)) });

/** The columns that hold no secret. */
export function assessedRow(dossier: Dossier, now: number): Omit<Assessment, 'requirements'> & Record<string, unknown> {
  const { policy, answers, proposed, revision, ...verification } = dossier;
  const { requirements, ...assessment } = assessVendor(dossier, shown(dossier, proposed), now);
  return {
    ...assessment,
    requirements: JSON.stringify(requirements),
    verification,
    revision,
    policyVersion: policy.version,
  };
}

/** The columns of answers and proposals, where those have changed. */
export function answersRow({ vendor, before, dossier, keyring }: LockedVendor): Record<string, unknown> | undefined {
  const held = ({ answers, proposed }: Dossier): unknown => [answers, proposed];
  const isAnswered = Object.keys({ ...dossier.answers, ...dossier.proposed }).some((key) => key !== nameKey);
  const mayBeMaskedAnew = isAnswered && before.policy.version !== dossier.policy.version;
  if (!mayBeMaskedAnew && isDeepStrictEqual(held(before), held(dossier))) return undefined;
  const seal = (answers: Answers): StoredAnswers =>
    sealAnswers(readingOf(dossier, answers), vendor.applicationId, keyring);
  return {
    ...seal(onlyKeys(dossier.answers, (key) => key !== nameKey)),
    proposedAnswers: shown(dossier, dossier.proposed),
    sealedProposals: seal(dossier.proposed).sealedAnswers,
  };
}

type Side = Pick<Dossier, 'policy' | 'answers'>;

/** Of these keys, as text that may be shown. Each side is read by its own version of the policy. */
export function describeChanges(keys: string[], from: Side, to: Side): AnswerChange[] {
  return keys.flatMap((key) => {
    const [earlier, later] = [from, to].map(({ policy, answers }) => {
      const requirement = policy.requirements.find((each) => each.key === key);
      const text = requirement && answerAsText(requirement, masked({ applicable: [requirement], answers }));
      return requirement && { label: inDefaultLanguage(requirement.label), text };
    });
    const label = (later ?? earlier)?.label;
    const [was, is] = [earlier?.text ?? null, later?.text ?? null];
    // A thief can pick an account with the same last four digits.
    const hidesChange = was !== null && was === is && !isDeepStrictEqual(from.answers[key], to.answers[key]);
    return label === undefined ? [] : { key, label, from: was, to: hidesChange ? `${is} (not the same)` : is };
  });
}
