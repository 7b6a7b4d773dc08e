import { type Business, businessOf } from '../../domain/business.js';
import type { FailureEntry } from '../../domain/mail/kinds/checks.js';
import type { NamedVendor } from '../../domain/privacy/erasure.js';
import type { VendorFacts } from '../../domain/vendors/checks.js';
import { memberIs } from '../accounts/members.js';
import { applicantJson } from '../applications/facts.js';
import { type Db, iso, query } from '../database.js';

/** A vendor's `application` is the one that made it, with its present business fields. Its `flags` are as they were then. */
export async function readVendorFacts(
  db: Db,
  vendors: { applicationId: string; business: Business }[],
): Promise<VendorFacts[]> {
  const rows = await query<VendorFacts>(
    db,
    `SELECT json_build_object('id', id, 'userId', user_id, 'createdAt', ${iso('created_at')}, 'revision', revision) AS application,
       ${applicantJson} AS applicant, coalesce(flags_on_arrival, '{}') AS flags
     FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, place) JOIN vendor_application a USING (id) ORDER BY place`,
    [vendors.map(({ applicationId }) => applicationId)],
  );
  return rows.map((facts, index) => ({
    ...facts,
    application: { ...facts.application, ...businessOf(vendors[index]?.business as Business) },
  }));
}

/** Those on hold that the user owns, applied for, or has written a message or an appeal for. */
export function heldVendorsOf(db: Db, userId: string): Promise<NamedVendor[]> {
  return query(
    db,
    `SELECT organization_id AS "vendorId", business_name AS "businessName" FROM vendor_profile WHERE hold IS NOT NULL AND (
       application_id IN (SELECT id FROM vendor_application WHERE user_id = $1)
       OR organization_id IN (SELECT "organizationId" FROM member WHERE "userId" = $1 AND ${memberIs('owner')})
       OR application_id IN (SELECT application_id FROM vendor_event WHERE actor ->> 'id' = $1
         AND (type = 'vendor.appeal_opened' OR data ->> 'sender' = 'seller')))
     ORDER BY organization_id`,
    [userId],
  );
}

/** It joins the next digest for staff. */
export async function noticeStaffOfFailure(tx: Db, applicationId: string): Promise<void> {
  const sql = `INSERT INTO staff_notice (application_id, turn, overdue, is_failed_check) VALUES ($1, 0, false, true)`;
  await query(tx, sql, [applicationId]);
}

/** Deletes those notices, and gives the vendors that still fail a check. */
export function takeFailureNotices(tx: Db): Promise<FailureEntry[]> {
  return query(
    tx,
    `WITH taken AS (DELETE FROM staff_notice WHERE is_failed_check RETURNING application_id)
     SELECT application_id AS "applicationId", organization_id AS "vendorId", business_name AS "businessName",
       hold IS NOT NULL AS "isHeld",
       ARRAY(SELECT value ->> 'label' FROM json_array_elements(checks) WHERE value ->> 'state' = 'failed') AS labels
     FROM vendor_profile WHERE application_id IN (SELECT application_id FROM taken) AND check_state = 'failed'
       AND erased_at IS NULL
     ORDER BY hold IS NULL, sort_name, organization_id`,
  );
}
