import { type Db, query } from '../../db/database.js';
import { files, filesNamedBy, isComplete, storedFileColumns } from '../../db/files/files.js';
import { readDigests } from '../../db/matching/answers.js';
import { isBehind, upToDate } from '../../db/matching/backlog.js';
import { flagFacts } from '../../db/matching/candidates.js';
import { readSecret } from '../../db/matching/secret.js';
import { policyAt } from '../../db/policy/versions.js';
import { findMembership } from '../../db/vendors/memberships.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { detailColumns, findVendor, vendorSource } from '../../db/vendors/vendors.js';
import type { Flag } from '../../domain/applications/flags.js';
import type { Keyring } from '../../domain/keyring.js';
import { answerKeys, answerParts, fileIdsIn } from '../../domain/matching/answer-keys.js';
import { type FlagFacts, flagsFrom } from '../../domain/matching/flagging.js';
import { nameKeys } from '../../domain/matching/keys.js';
import { answerForBuyers } from '../../domain/policy/answers.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { businessNameKey, onlyKeys } from '../../domain/vendors/review.js';
import type { Disclosure, StaffVendor, Vendor, VendorWithFiles } from '../../domain/vendors/vendor.js';
import { openReview, reviewColumns, type StoredReview } from './stored-review.js';

const withFiles = `${detailColumns}, (SELECT coalesce(json_agg(named ORDER BY named."createdAt", named.id), '[]') FROM (
  SELECT ${storedFileColumns} FROM vendor_file_attachment JOIN ${files.from} ON f.id = file_id
  WHERE application_id = v.application_id AND ${isComplete} AND f.id = ANY (${filesNamedBy('v')})) named) AS files`;

type WithFiles = Omit<VendorWithFiles, 'toSendAgain'>;

export async function readWithFiles(db: Db, id: string): Promise<VendorWithFiles> {
  const vendor = await findVendor<WithFiles>(db, id, withFiles);
  const { toSendAgain } = await readProposers(db, vendor);
  return { ...vendor, toSendAgain };
}

const foundByKeys = ['name', 'answer', 'document', 'unique_document'];

const bannedProposer = 'A proposal comes from an account that is banned. An owner or admin must send it again.';

/** As an application's, but only for what the vendor proposes. */
async function readProposalFlags(db: Db, vendor: Vendor, readerId: string, keyring: Keyring): Promise<Flag[]> {
  const { id, proposedAt } = vendor;
  if (!proposedAt) return [];
  const stored = await findVendor<StoredReview>(db, id, reviewColumns);
  const policy = await policyAt(db, stored.policyVersion);
  const review = openReview(stored, policy, keyring);
  const newName = review.proposed[businessNameKey] as string | undefined;
  const parts = answerParts(policy.requirements, review.proposed);
  const keys = [
    ...(newName ? nameKeys(newName) : []),
    ...answerKeys(parts, await readDigests(db, fileIdsIn(parts)), await readSecret(db, keyring)),
  ];
  const sql = `SELECT ${flagFacts.ofProposals} AS facts, ${isBehind} FROM vendor_application a WHERE a.id = $1`;
  const values = [stored.applicationId, JSON.stringify(keys.map((key) => ({ letters: 0, ...key })))];
  const rows = await upToDate(db, () => query<{ facts: FlagFacts }>(db, sql, values));
  const { anyBanned: isBanned } = await readProposers(db, vendor);
  const isOwn = Boolean(await findMembership(db, readerId, id));
  return rows.flatMap(({ facts }) => {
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
  const hasRun = `EXISTS (SELECT FROM vendor_deadline WHERE id = v.organization_id::uuid) AS "hasRun"`;
  const vendor = await findVendor<WithFiles & { hasRun: boolean }>(db, id, `${withFiles}, ${hasRun}`);
  const { toSendAgain, anyErased: hasErasedProposer } = await readProposers(db, vendor);
  return { ...vendor, toSendAgain, hasErasedProposer, flags: await readProposalFlags(db, vendor, readerId, keyring) };
}

/** Adds its flags to each vendor of a page, which is a JSON list. */
export async function withProposalFlags(db: Db, page: string, readerId: string, keyring: Keyring): Promise<object[]> {
  const flagged = [];
  for (const vendor of JSON.parse(page) as Vendor[])
    flagged.push({ ...vendor, flags: await readProposalFlags(db, vendor, readerId, keyring) });
  return flagged;
}

export async function readDisclosure(db: Db, id: string): Promise<Disclosure> {
  const { businessName, slug, status, updatedAt, policyVersion, answers } = await findVendor<Vendor>(
    db,
    id,
    vendorSource.columns,
  );
  const lines = (await policyAt(db, policyVersion)).requirements.flatMap((requirement) => {
    const { key, type, label } = requirement;
    const text = requirement.public ? answerForBuyers(requirement, answers) : null;
    return text === null ? [] : { key, type, label: inDefaultLanguage(label), text };
  });
  const isPublic = (key: string): boolean => lines.some((line) => line.key === key);
  return { id, businessName, slug, status, updatedAt, answers: onlyKeys(answers, isPublic), lines };
}
