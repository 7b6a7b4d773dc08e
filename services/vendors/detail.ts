import { readProposalFacts } from '../../db/applications/flags.js';
import type { Db } from '../../db/database.js';
import { readDigests } from '../../db/matching/answers.js';
import { readSecret } from '../../db/matching/secret.js';
import { policyAt } from '../../db/policy/versions.js';
import { hasDeadline } from '../../db/vendors/deadlines.js';
import { findMembership } from '../../db/vendors/memberships.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { findVendorReview, findVendorWithFiles } from '../../db/vendors/vendors.js';
import { found } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { answerKeys, answerParts, fileIdsIn } from '../../domain/matching/answer-keys.js';
import { flagsFrom } from '../../domain/matching/flagging.js';
import { nameKeys } from '../../domain/matching/keys.js';
import { answerForBuyers } from '../../domain/policy/answers.js';
import type { Flag } from '../../domain/policy/flags.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { onlyKeys } from '../../domain/review/review.js';
import { businessNameKey } from '../../domain/vendors/review.js';
import type { Disclosure, StaffVendor, Vendor, VendorWithFiles } from '../../domain/vendors/vendor.js';
import { openReview } from './stored-review.js';
import { readVendor } from './vendors.js';

export async function readWithFiles(db: Db, id: string): Promise<VendorWithFiles> {
  const vendor = found(await findVendorWithFiles(db, id), 'vendor');
  const { toSendAgain } = await readProposers(db, vendor);
  return { ...vendor, toSendAgain };
}

const foundByKeys = ['name', 'answer', 'document', 'unique_document'];

const bannedProposer = 'A proposal comes from an account that is banned. An owner or admin must send it again.';

/** The same flags as an application gets, but only for the name and answers that the vendor proposes. */
async function readProposalFlags(db: Db, vendor: Vendor, readerId: string, keyring: Keyring): Promise<Flag[]> {
  const { id, proposedAt } = vendor;
  if (!proposedAt) return [];
  const stored = found(await findVendorReview(db, id), 'vendor');
  const policy = await policyAt(db, stored.policyVersion);
  const review = openReview(stored, policy, keyring);
  const newName = review.proposed[businessNameKey] as string | undefined;
  const parts = answerParts(policy.requirements, review.proposed);
  const keys = [
    ...(newName ? nameKeys(newName) : []),
    ...answerKeys(parts, await readDigests(db, fileIdsIn(parts)), await readSecret(db, keyring)),
  ];
  const rows = await readProposalFacts(db, stored.applicationId, keys);
  const { anyBanned: isBanned } = await readProposers(db, vendor);
  const isOwn = Boolean(await findMembership(db, readerId, id));
  return rows.flatMap((facts) => {
    const candidates = facts.candidates.filter(({ link }) => foundByKeys.includes(link));
    return flagsFrom(
      { ...facts, businessName: newName ?? '', userId: isOwn ? readerId : '', isBanned, candidates },
      readerId,
    ).map((flag) => (flag.code === 'applicant_banned' ? { ...flag, message: bannedProposer } : flag));
  });
}

export async function readForStaff(
  db: Db,
  id: string,
  readerId: string,
  keyring: Keyring,
): Promise<Omit<StaffVendor, 'workflowUrl'> & { hasRun: boolean }> {
  const vendor = found(await findVendorWithFiles(db, id), 'vendor');
  const { toSendAgain, anyErased: hasErasedProposer } = await readProposers(db, vendor);
  const flags = await readProposalFlags(db, vendor, readerId, keyring);
  return { ...vendor, toSendAgain, hasErasedProposer, flags, hasRun: await hasDeadline(db, vendor.id) };
}

/** Adds its flags to each vendor of a page, which is a JSON list. */
export async function withProposalFlags(db: Db, page: string, readerId: string, keyring: Keyring): Promise<object[]> {
  const flagged = [];
  for (const vendor of JSON.parse(page) as Vendor[])
    flagged.push({ ...vendor, flags: await readProposalFlags(db, vendor, readerId, keyring) });
  return flagged;
}

export async function readDisclosure(db: Db, id: string): Promise<Disclosure> {
  const { businessName, slug, status, updatedAt, policyVersion, answers } = await readVendor(db, id);
  const lines = (await policyAt(db, policyVersion)).requirements.flatMap((requirement) => {
    const { key, type, label } = requirement;
    const text = requirement.public ? answerForBuyers(requirement, answers) : null;
    return text === null ? [] : { key, type, label: inDefaultLanguage(label), text };
  });
  const isPublic = (key: string): boolean => lines.some((line) => line.key === key);
  return { id, businessName, slug, status, updatedAt, answers: onlyKeys(answers, isPublic), lines };
}
