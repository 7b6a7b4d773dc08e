import { randomUUID } from 'node:crypto';
import { applicationRow, businessRow, insertApplications } from '../../db/applications/applications.js';
import { assessedRow as assessedApplication } from '../../db/applications/reviews.js';
import { type Db, query } from '../../db/database.js';
import { type NewEvent, recordEvents } from '../../db/events/events.js';
import { matchInBulk } from '../../db/matching/backlog.js';
import { insertDeadlines } from '../../db/vendors/deadlines.js';
import { insertVendors } from '../../db/vendors/vendors.js';
import type { Application } from '../../domain/applications/application.js';
import type { Actor } from '../../domain/fields.js';
import { byImport } from '../../domain/imports/import.js';
import type { Seller } from '../../domain/imports/seller.js';
import type { Keyring } from '../../domain/keyring.js';
import { sealAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Judgement, RequirementStatus } from '../../domain/policy/requirement.js';
import { assess, noEvidence, withNewAnswers } from '../../domain/review/assess.js';
import { advanceDeadlines, type Deadline, nextDeadline } from '../../domain/vendors/deadlines.js';
import { suspensionTimeOf } from '../../domain/vendors/lapsing.js';
import { firstVerification, type VendorReview, withName } from '../../domain/vendors/review.js';
import type { Vendor } from '../../domain/vendors/vendor.js';
import { assessedRow as assessedVendor } from '../vendors/stored-review.js';

// What submitting and approving do one at a time, for a batch, with one statement a table.

export type NewVendor = Seller & { slug: string; ownerId: string };

export interface Context {
  importId: string;
  policy: Policy;
  actor: Actor | null;
  keyring: Keyring;
  now: number;
}

type Prepared = { vendorId: string; applicationId: string; seller: NewVendor } & {
  application: Record<string, unknown>;
  vendor: Record<string, unknown>;
  deadline: Deadline | null;
};

/** An application lists only what was answered, since none is approved with a required answer missing. The vendor has all. */
function accepted(
  { reading }: Seller,
  { actor, now }: Context,
): { row: Record<string, unknown>; requirements: RequirementStatus[] } {
  const at = new Date(now).toISOString();
  const judgement: Judgement = { state: 'accepted', by: actor, at };
  const judgements = Object.fromEntries(Object.keys(reading.answers).map((key) => [key, judgement]));
  const evidence = { ...withNewAnswers(noEvidence, reading, { at, by: byImport }), judgements };
  const requirements = assess(evidence, now);
  return {
    requirements,
    row: assessedApplication(
      evidence,
      requirements.filter(({ state }) => state === 'accepted'),
    ),
  };
}

/** With a grace of 0, a missing answer is past due from the start. The vendor's run then suspends it at once. */
function firstDeadline(review: VendorReview, now: number): Deadline | null {
  if (suspensionTimeOf(review, now) === now) return { kind: 'suspension', key: null, at: now };
  return nextDeadline(review, null, now);
}

function prepare(seller: NewVendor, context: Context): Prepared {
  const { policy, keyring, now } = context;
  const [vendorId, applicationId] = [randomUUID(), randomUUID()];
  const { ownerId: userId, externalId, suspensionReason } = seller;
  const answers: StoredAnswers = sealAnswers(seller.reading, applicationId, keyring);
  const { row, requirements } = accepted(seller, context);
  const review = {
    ...firstVerification(requirements, answers.answers, now),
    policy: withName(policy),
    answers: answers.answers,
    proposed: {},
    revision: 1,
  };
  // The notice that something is due goes unsent. The invitation gives it instead.
  advanceDeadlines(review, now);
  const createdAt = new Date(now);
  const approval = { status: 'approved', reviewedBy: byImport, reviewedAt: createdAt, nextHandoverAt: null };
  const shared = { ...answers, createdAt, updatedAt: createdAt };
  return {
    ...{ vendorId, applicationId, seller, deadline: firstDeadline(review, now) },
    application: {
      id: applicationId,
      userId,
      ...applicationRow(seller),
      policyVersion: policy.version,
      ...row,
      ...approval,
      ...shared,
    },
    vendor: {
      ...{ id: vendorId, applicationId, ...businessRow(seller), ...assessedVendor(review, now), ...shared },
      ...{ externalId, awaitsInvitation: true, status: suspensionReason ? 'suspended' : 'active', suspensionReason },
    },
  };
}

/** Those of an ordinary onboarding, so that a program which follows the feed needs to know nothing of imports. */
function eventsOf(application: Application, vendor: Vendor, { actor, importId }: Context): NewEvent[] {
  const ids = { applicationId: application.id, vendorId: vendor.id, importId };
  const submitted = {
    ...application,
    status: 'pending',
    awaiting: 'reviewer',
    reviewedBy: null,
    reviewedAt: null,
  } as const;
  const events: NewEvent[] = [
    {
      type: 'vendor.application.submitted',
      actor,
      data: { applicationId: application.id, application: submitted, importId },
    },
    { type: 'vendor.application.approved', actor, data: { ...ids, application } },
  ];
  if (vendor.standing !== 'good')
    events.push({
      type: 'vendor.standing_changed',
      actor: null,
      data: { ...ids, vendor, standing: { from: 'good', to: vendor.standing } },
    });
  if (vendor.suspensionReason)
    events.push({ type: 'vendor.suspended', actor, data: { ...ids, vendor, text: vendor.suspensionReason } });
  return events;
}

/** If an approval takes one of these slugs meanwhile, the batch fails, and its next attempt sees that. */
async function insertOrganizations(tx: Db, prepared: Prepared[]): Promise<void> {
  const rows = prepared.map(({ vendorId, seller: { businessName, slug, ownerId } }) => ({
    id: vendorId,
    name: businessName,
    slug,
    owner: ownerId,
  }));
  await query(
    tx,
    `WITH given AS (SELECT * FROM json_to_recordset($1) AS given (id text, name text, slug text, owner text)),
     created AS (INSERT INTO organization (id, name, slug, "createdAt") SELECT id, name, slug, statement_timestamp() FROM given)
     INSERT INTO member (id, "organizationId", "userId", role, "createdAt")
     SELECT gen_random_uuid(), id, owner, 'owner', statement_timestamp() FROM given`,
    [JSON.stringify(rows)],
  );
}

/** Gives their ids. */
export async function createVendors(tx: Db, sellers: NewVendor[], context: Context): Promise<string[]> {
  if (sellers.length === 0) return [];
  const prepared = sellers.map((seller) => prepare(seller, context));
  const applications = await insertApplications(
    tx,
    prepared.map(({ application }) => application),
  );
  await insertOrganizations(tx, prepared);
  const vendors = await insertVendors(
    tx,
    prepared.map(({ vendor }) => vendor),
  );
  const applicationOf = new Map(applications.map((application) => [application.id, application]));
  await recordEvents(
    tx,
    vendors.flatMap((vendor) => eventsOf(applicationOf.get(vendor.applicationId) as Application, vendor, context)),
  );
  await insertDeadlines(
    tx,
    prepared.flatMap(({ vendorId, deadline }) => (deadline ? { vendorId, ...deadline } : [])),
  );
  await matchInBulk(tx, [...applicationOf.keys()], context.keyring, context.policy.requirements.length > 0);
  return vendors.map(({ id }) => id);
}
