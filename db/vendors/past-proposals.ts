import type { PastEvent } from '../../domain/vendors/past-proposals.js';
import { type Db, query } from '../database.js';

/** Newest first. */
export function newestProposalEvents(
  db: Db,
  limit: number,
): Promise<{ id: string; applicationId: string; vendorId: string }[]> {
  return query(
    db,
    `SELECT e.id, application_id AS "applicationId", organization_id AS "vendorId"
     FROM vendor_event e JOIN vendor_profile USING (application_id)
     WHERE type = 'vendor.change_proposed' AND erased_at IS NULL ORDER BY serial DESC LIMIT $1`,
    [limit],
  );
}

/** One vendor's proposals, the verdicts on them and the results of its checks, oldest first. */
export function readProposalEvents(db: Db, applicationId: string): Promise<PastEvent[]> {
  return query(
    db,
    `SELECT id, type, actor, data -> 'flagCodes' AS "flagCodes", data -> 'check' AS "check",
       data -> 'isProposed' AS "isProposed", data #>> '{requirement,key}' AS "requirementKey",
       CASE WHEN type = 'vendor.change_proposed' THEN data -> 'vendor' END AS vendor
     FROM vendor_event WHERE application_id = $1 AND type IN (
       'vendor.change_proposed', 'vendor.requirement_accepted', 'vendor.requirement_rejected',
       'vendor.application.check_answered', 'vendor.check_answered', 'vendor.check_failed', 'vendor.check_timed_out')
     ORDER BY serial`,
    [applicationId],
  );
}
