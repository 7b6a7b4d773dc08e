import type { Appealable } from '../../domain/appeals/appeal.js';
import { sellersOf } from '../accounts/members.js';
import { type Db, iso, query } from '../database.js';

/** A rejection, a suspension or a notice of closing that has not been undone or replaced. */
export interface StandingDecisionRow extends Omit<Appealable, 'until'> {
  eventSerial: string;
  closesAt: string | null;
  isAppealed: boolean;
}

const isApprovedSince = `EXISTS (SELECT FROM vendor_application later
  WHERE later.user_id = a.user_id AND later.slug = a.slug AND later.status = 'approved' AND later.reviewed_at > a.reviewed_at)`;

/** The latest event of each kind records the decision that stands. `ids` is SQL for applications' ids. */
const statementFor = (ids: string): string => `
  SELECT kind.against, a.id AS "applicationId", v.organization_id AS "vendorId", ${iso('v.closes_at')} AS "closesAt",
    e.serial AS "eventSerial", ${iso('e.created_at')} AS "decidedAt",
    EXISTS (SELECT FROM vendor_appeal WHERE event_serial = e.serial) AS "isAppealed"
  FROM vendor_application a LEFT JOIN vendor_profile v ON v.application_id = a.id,
    LATERAL (VALUES
      ('rejection', 'vendor.application.rejected', a.status = 'rejected' AND a.erased_at IS NULL AND NOT ${isApprovedSince}),
      ('suspension', 'vendor.suspended', v.status = 'suspended'),
      ('closing', 'vendor.closing', v.closes_at IS NOT NULL)) kind (against, type, stands),
    LATERAL (SELECT serial, created_at FROM vendor_event
      WHERE application_id = a.id AND type = kind.type ORDER BY serial + 0 DESC LIMIT 1) e
  WHERE a.id = ANY (${ids}) AND kind.stands ORDER BY e.serial DESC`;

/** Those of an application or its vendor, latest first. */
export function decisionsStandingOn(db: Db, applicationId: string): Promise<StandingDecisionRow[]> {
  return query(db, statementFor('ARRAY[$1::uuid]'), [applicationId]);
}

/** Those of the user's applications, and of the vendors on whose team they are. */
export function decisionsStandingFor(db: Db, userId: string): Promise<StandingDecisionRow[]> {
  return query(db, statementFor(sellersOf('$1', `status = 'rejected'`)), [userId]);
}
