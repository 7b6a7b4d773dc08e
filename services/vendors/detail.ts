import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import { hasDeadline } from '../../db/vendors/deadlines.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { findVendorReview, findVendorWithFiles } from '../../db/vendors/vendors.js';
import { hasSellerLink, type SellerLinks, sellerLinksIn } from '../../domain/checks/seller-link.js';
import { found } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { answerForBuyers } from '../../domain/policy/answers.js';
import type { Flag } from '../../domain/policy/flags.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { onlyKeys } from '../../domain/review/review.js';
import { proposalsOf } from '../../domain/vendors/review.js';
import type { Disclosure, StaffFields, StaffVendor, Vendor, VendorWithFiles } from '../../domain/vendors/vendor.js';
import { flagsOfProposals } from './flags.js';
import { readProposalRuling } from './proposal-rules.js';
import { openReview, openVendor } from './stored-review.js';
import { readVendor } from './vendors.js';

async function linksOf(db: Db, { checks, proposedChecks, policyVersion }: StaffFields & Vendor): Promise<SellerLinks> {
  const all = [...checks, ...proposedChecks];
  return all.some(hasSellerLink) ? sellerLinksIn(all, await policyAt(db, policyVersion)) : undefined;
}

/** For its owners and admins. */
export async function readWithFiles(db: Db, id: string): Promise<VendorWithFiles> {
  const stored = found(await findVendorWithFiles(db, id), 'vendor');
  const { checks, proposedChecks, checkState, hold, ...vendor } = stored;
  const { toSendAgain } = await readProposers(db, vendor);
  return { ...vendor, toSendAgain, links: await linksOf(db, stored) };
}

async function readProposalFlags(db: Db, vendor: Vendor, readerId: string, keyring: Keyring): Promise<Flag[]> {
  if (!vendor.proposedAt) return [];
  const stored = found(await findVendorReview(db, vendor.id), 'vendor');
  const review = openReview(stored, await policyAt(db, stored.policyVersion), keyring);
  return flagsOfProposals(db, { vendor, review, keyring }, readerId);
}

type AboutProposals = Pick<StaffVendor, 'flags' | 'ruling' | 'takesTwo' | 'approvals'>;

/** `takesTwo` is what the rules say now, as they will when the reader accepts. `ruling` waits for pending checks. */
async function readAboutProposals(db: Db, id: string, readerId: string, keyring: Keyring): Promise<AboutProposals> {
  const opened = await openVendor(db, id, { keyring });
  const proposals = proposalsOf(opened.review).map(({ key, record }) => ({ key, ...record.proposal }));
  const flags = await flagsOfProposals(db, opened, readerId);
  const allTakeTwo = (await readProposalRuling(db, opened, async () => flags))?.then === 'second_approval';
  return {
    flags,
    ruling: opened.review.ruling ?? null,
    takesTwo: proposals.flatMap(({ key, takesTwo }) => (takesTwo || allTakeTwo ? key : [])),
    approvals: proposals.flatMap(({ key, approval }) => (approval ? { key, ...approval } : [])),
  };
}

const nothingProposed: AboutProposals = { flags: [], ruling: null, takesTwo: [], approvals: [] };

export async function readForStaff(
  db: Db,
  id: string,
  readerId: string,
  keyring: Keyring,
): Promise<Omit<StaffVendor, 'workflowUrl'> & { hasRun: boolean }> {
  const vendor = found(await findVendorWithFiles(db, id), 'vendor');
  const { toSendAgain, anyErased: hasErasedProposer } = await readProposers(db, vendor);
  return {
    ...vendor,
    ...(vendor.proposedAt ? await readAboutProposals(db, id, readerId, keyring) : nothingProposed),
    toSendAgain,
    hasErasedProposer,
    links: await linksOf(db, vendor),
    hasRun: await hasDeadline(db, vendor.id),
  };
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
