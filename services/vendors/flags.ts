import { readProposalFacts } from '../../db/applications/flags.js';
import type { Db } from '../../db/database.js';
import { readDigests } from '../../db/matching/answers.js';
import { readSecret } from '../../db/matching/secret.js';
import { findMembership } from '../../db/vendors/memberships.js';
import { readProposers } from '../../db/vendors/proposers.js';
import type { Keyring } from '../../domain/keyring.js';
import { answerKeys, answerParts, fileIdsIn } from '../../domain/matching/answer-keys.js';
import { flagsFrom } from '../../domain/matching/flagging.js';
import { nameKeys } from '../../domain/matching/keys.js';
import type { Flag } from '../../domain/policy/flags.js';
import { businessNameKey, type VendorReview } from '../../domain/vendors/review.js';
import type { Vendor } from '../../domain/vendors/vendor.js';

const foundByKeys = ['name', 'answer', 'document', 'unique_document'];

const bannedProposer = 'A proposal comes from an account that is banned. An owner or admin must send it again.';

/** The same flags as an application gets, but only for the name and answers that the vendor proposes. */
export async function flagsOfProposals(
  db: Db,
  { vendor, review, keyring }: { vendor: Vendor; review: VendorReview; keyring: Keyring },
  readerId?: string,
): Promise<Flag[]> {
  const newName = review.proposed[businessNameKey] as string | undefined;
  const requirements = review.policy.requirements.filter(({ key }) => key !== businessNameKey);
  const parts = answerParts(requirements, review.proposed);
  const keys = [
    ...(newName ? nameKeys(newName) : []),
    ...answerKeys(parts, await readDigests(db, fileIdsIn(parts)), await readSecret(db, keyring)),
  ];
  const rows = await readProposalFacts(db, vendor.applicationId, keys);
  const { anyBanned: isBanned } = await readProposers(db, vendor);
  const userId = readerId && (await findMembership(db, readerId, vendor.id)) ? readerId : '';
  return rows.flatMap((facts) => {
    const candidates = facts.candidates.filter(({ link }) => foundByKeys.includes(link));
    return flagsFrom({ ...facts, businessName: newName ?? '', userId, isBanned, candidates }, readerId).map((flag) =>
      flag.code === 'applicant_banned' ? { ...flag, message: bannedProposer } : flag,
    );
  });
}
