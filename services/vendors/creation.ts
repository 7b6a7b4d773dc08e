import { randomUUID } from 'node:crypto';
import { businessRow } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { insertDeadlines } from '../../db/vendors/deadlines.js';
import { insertOrganizations, insertVendors, type VendorFields } from '../../db/vendors/vendors.js';
import type { Business } from '../../domain/business.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import type { Deadline } from '../../domain/vendors/deadlines.js';
import type { VendorReview } from '../../domain/vendors/review.js';
import type { Vendor } from '../../domain/vendors/vendor.js';
import { standingFields } from './stored-review.js';

export interface NewVendor {
  applicationId: string;
  ownerId: string;
  business: Business;
  /** A sealed answer is bound to the application's id, so it is copied without being opened. */
  answers: StoredAnswers;
  review: VendorReview;
  deadline: Deadline | null;
  fields?: VendorFields;
}

/**
 * Makes the organization, owner, profile and first deadline of each, for an approval or for a batch of imported rows.
 * Gives nothing if a slug is taken. A caller with several vendors must then roll back.
 */
export async function createVendors(tx: Db, wanted: NewVendor[], now: number): Promise<Vendor[] | undefined> {
  const vendors = wanted.map((each) => ({ ...each, id: randomUUID() }));
  const organizations = vendors.map(({ id, ownerId, business }) => ({
    id,
    ownerId,
    name: business.businessName,
    slug: business.slug,
  }));
  if ((await insertOrganizations(tx, organizations)) < vendors.length) return undefined;
  const rows = vendors.map(({ id, applicationId, business, answers, review, fields }) => ({
    id,
    applicationId,
    ...businessRow(business),
    ...answers,
    ...standingFields(review, now),
    ...fields,
  }));
  const created = await insertVendors(tx, rows);
  const deadlines = vendors.flatMap(({ id, deadline }) => (deadline ? { vendorId: id, ...deadline } : []));
  await insertDeadlines(tx, deadlines);
  return created;
}
