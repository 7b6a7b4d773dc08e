import { randomUUID } from 'node:crypto';
import { applicationRow, insertApplications, type NewApplication } from '../../db/applications/applications.js';
import { writeRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { type NewEvent, recordEvents } from '../../db/events/events.js';
import { matchInBulk } from '../../db/matching/backlog.js';
import { readVendorFacts } from '../../db/vendors/checks.js';
import type { Application } from '../../domain/applications/application.js';
import type { CheckRun } from '../../domain/checks/run.js';
import type { Actor } from '../../domain/fields.js';
import { byImport } from '../../domain/imports/import.js';
import type { Seller } from '../../domain/imports/seller.js';
import type { Keyring } from '../../domain/keyring.js';
import { sealAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import { withNewAnswers } from '../../domain/review/amending.js';
import { emptyReview, onlyKeys } from '../../domain/review/review.js';
import { approveReview } from '../../domain/review/verdicts.js';
import { planRuns, type VendorFacts } from '../../domain/vendors/checks.js';
import { advanceDeadlines, type Deadline, nextDeadline } from '../../domain/vendors/deadlines.js';
import { businessNameKey, firstReview, type VendorReview } from '../../domain/vendors/review.js';
import { suspensionTimeOf } from '../../domain/vendors/standing.js';
import type { Vendor } from '../../domain/vendors/vendor.js';
import { createVendors, type NewVendor } from '../vendors/creation.js';
import { checkFields, checksVendors, requestEvent } from '../vendors/save-checks.js';
import { aboutVendor } from '../vendors/vendors.js';

type OwnedSeller = Seller & { slug: string; ownerId: string };

export interface BatchContext {
  importId: string;
  policy: Policy;
  actor: Actor | null;
  keyring: Keyring;
  now: number;
}

/** With a grace of 0, a missing answer is past due from the start. The vendor's run then suspends it at once. */
function firstDeadline(review: VendorReview, now: number): Deadline | null {
  if (suspensionTimeOf(review, now) === now) return { kind: 'suspension', key: null, at: now };
  return nextDeadline(review, null, now);
}

/** A row is an application that is approved as it arrives. */
function approveRow(
  seller: OwnedSeller,
  { policy, actor, keyring, now }: BatchContext,
): { application: NewApplication; vendor: NewVendor } {
  const { ownerId, reading, externalId, suspensionReason } = seller;
  const applicationId = randomUUID();
  const createdAt = new Date(now);
  const answers = sealAnswers(reading, applicationId, keyring);
  const sent = withNewAnswers(emptyReview, reading, { at: createdAt.toISOString(), by: byImport });
  const approved = approveReview(sent, answers, actor, now);
  const review = firstReview(policy, approved, now);
  // The notice that something is due goes unsent. The invitation gives it instead.
  advanceDeadlines(review, now);
  const status = suspensionReason ? 'suspended' : 'active';
  return {
    application: {
      id: applicationId,
      userId: ownerId,
      ...applicationRow(seller),
      ...answers,
      policyVersion: policy.version,
      judgements: approved.judgements,
      // No application is approved with a required answer missing, so only the vendor lists those.
      requirements: approved.requirements.filter(({ state }) => state === 'accepted'),
      status: 'approved',
      reviewedBy: byImport,
      reviewedAt: createdAt,
      nextHandoverAt: null,
      createdAt,
      updatedAt: createdAt,
    },
    vendor: {
      applicationId,
      ownerId,
      business: seller,
      answers: approved.inForce,
      review,
      deadline: firstDeadline(review, now),
      fields: { externalId, status, suspensionReason, awaitsInvitation: true, createdAt, updatedAt: createdAt },
    },
  };
}

/** The events of an ordinary onboarding, so that a program which follows the feed needs to know nothing of imports. */
function eventsOf(application: Application, vendor: Vendor, { actor, importId }: BatchContext): NewEvent[] {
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

/** Writes the first requests of each vendor's checks, and gives them by its application's id. */
async function firstRuns(
  tx: Db,
  vendors: NewVendor[],
  sellers: OwnedSeller[],
  { policy, keyring, now }: BatchContext,
): Promise<Map<string, CheckRun[]>> {
  if (!checksVendors(policy)) return new Map();
  const facts = await readVendorFacts(tx, vendors);
  const planned = vendors.map(({ applicationId, business, answers, review }, index): [string, CheckRun[]] => {
    const whole = onlyKeys(sellers[index]?.reading.answers ?? {}, (key) => key in answers.answers);
    const inForce = { ...whole, [businessNameKey]: business.businessName };
    return [applicationId, planRuns({ ...review, inForce }, facts[index] as VendorFacts, [], { now, isBulk: true })];
  });
  await writeRuns(
    tx,
    planned.flatMap(([id, runs]) => runs.map((run): [string, CheckRun] => [id, run])),
    keyring,
  );
  return new Map(planned);
}

/** Writes with one statement a table. Gives the ids of the new vendors. */
export async function importSellers(tx: Db, sellers: OwnedSeller[], context: BatchContext): Promise<string[]> {
  if (sellers.length === 0) return [];
  const rows = sellers.map((seller) => approveRow(seller, context));
  const applications = await insertApplications(
    tx,
    rows.map(({ application }) => application),
  );
  const wanted = rows.map(({ vendor }) => vendor);
  const runs = await firstRuns(tx, wanted, sellers, context);
  const vendors = await createVendors(
    tx,
    wanted.map((vendor) => ({
      ...vendor,
      fields: { ...vendor.fields, ...checkFields(runs.get(vendor.applicationId) ?? []) },
    })),
    context.now,
  );
  if (!vendors) throw new Error("An approval has taken one of this batch's slugs. The next attempt will see that.");
  const applicationOf = new Map(applications.map((application) => [application.id, application]));
  await recordEvents(
    tx,
    vendors.flatMap((vendor) => [
      ...eventsOf(applicationOf.get(vendor.applicationId) as Application, vendor, context),
      ...(runs.get(vendor.applicationId) ?? []).flatMap(requestEvent).map((event) => aboutVendor(vendor, event)),
    ]),
  );
  await matchInBulk(tx, [...applicationOf.keys()], context.keyring, context.policy.requirements.length > 0);
  return vendors.map(({ id }) => id);
}
