import type { Check, StoredHit } from '../../../../client/index.js';
import { api } from '../../../data/api.js';
import { readPolicy } from '../../rules/policy-rules.js';
import { readHits, readOtherHits } from './hit-queries.js';

/** The application or the vendor that a hit is on, as far as a decision on the hit bears on it. */
export interface Seller {
  isVendor: boolean;
  isHeld: boolean;
  /** Of the application, or of the vendor's answers in force. */
  checks: Check[];
  proposedChecks: Check[];
  hits: StoredHit[];
  /** For an application: its applicant's other hits that nobody has dismissed. */
  otherHits: StoredHit[];
  /** Its policy has rules, and something waits that they could decide. */
  awaitsRules: boolean;
}

async function hasRules(version: number, section: 'rules' | 'proposalRules', signal: AbortSignal): Promise<boolean> {
  const rules = (await readPolicy(version, signal))[section];
  return Array.isArray(rules) && rules.length > 0;
}

async function readApplication(id: string, signal: AbortSignal): Promise<Omit<Seller, 'hits'>> {
  const { checks, awaiting, policyVersion, userId } = await api.review.get(id, { signal });
  const awaitsRules = awaiting === 'reviewer' && (await hasRules(policyVersion, 'rules', signal));
  return {
    isVendor: false,
    isHeld: false,
    checks,
    proposedChecks: [],
    awaitsRules,
    otherHits: await readOtherHits(id, userId, signal),
  };
}

async function readVendor(id: string, signal: AbortSignal): Promise<Omit<Seller, 'hits'>> {
  const { checks, proposedChecks, hold, proposedAt, policyVersion } = await api.vendors.get(id, { signal });
  const awaitsRules = proposedAt !== null && (await hasRules(policyVersion, 'proposalRules', signal));
  return { isVendor: true, isHeld: hold !== null, checks, proposedChecks, awaitsRules, otherHits: [] };
}

export async function readSeller(applicationId: string, signal: AbortSignal): Promise<Seller> {
  const hits = await readHits({ applicationId }, signal);
  // The application may have been approved since the page read its hits.
  const vendorId = hits[0]?.vendorId;
  return { hits, ...(await (vendorId ? readVendor(vendorId, signal) : readApplication(applicationId, signal))) };
}
