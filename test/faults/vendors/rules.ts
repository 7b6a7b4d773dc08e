import { hasOpenAppeal } from '../appeals/rules.js';
import type { Row } from '../rules.js';

const leftOf = (table: string, where: string) =>
  `EXISTS (SELECT FROM ${table} kept WHERE ${where} AND kept::text ~ 'Shop |cakes|bread|Person|example[.]com|licence[.]pdf')`;

/** Further columns of the snapshot, about the vendor of `a` and the erasure of its applicant. */
export const vendorColumns = `
  (SELECT json_build_object('id', organization_id, 'status', status, 'standing', standing, 'isUnderNotice', closes_at IS NOT NULL,
     'hasDeadline', EXISTS (SELECT FROM vendor_deadline WHERE id = organization_id::uuid))
   FROM vendor_profile WHERE application_id = a.id) AS vendor,
  (SELECT json_build_object('isFinished', finished_at IS NOT NULL, 'hasLeftovers', ${[
    leftOf('"user"', 'id = a.user_id'),
    leftOf('vendor_application', 'id = a.id'),
    leftOf('vendor_file', 'user_id = a.user_id'),
    leftOf('organization', 'id = (SELECT organization_id FROM vendor_profile WHERE application_id = a.id)'),
    ...['vendor_profile', 'vendor_decision', 'vendor_event', 'mail', 'match_key'].map((table) =>
      leftOf(table, 'application_id = a.id'),
    ),
  ].join(' OR ')})
   FROM erasure WHERE user_id = a.user_id) AS erasure`;

export interface VendorColumns {
  vendor: { id: string; status: string; standing: string; isUnderNotice: boolean; hasDeadline: boolean } | null;
  erasure: { isFinished: boolean; hasLeftovers: boolean } | null;
}

/** What is wrong with a vendor's life, or with an erasure. Each vendor here is asked for an answer once at most. */
export function mislived(row: Row): string[] {
  const { id, vendor, erasure, events, mails } = row;
  const times = (name: string) => events.filter(({ type }) => type === name || type === `vendor.${name}`).length;
  const mailed = (name: string) => mails.filter(({ kind }) => kind === name).length;
  const mailOfEvent = {
    requirements_due: 'requirement_requested',
    requirements_reminder: 'reminded',
    ...Object.fromEntries(
      ['suspended', 'reinstated', 'change_proposed', 'closing', 'closed'].map((name) => [name, name]),
    ),
  };
  const faults = {
    'a third reminder': times('reminded') > 2,
    'a second suspension': times('suspended') > 1,
    'a mail too many or too few': Object.entries(mailOfEvent).some(([kind, event]) => mailed(kind) !== times(event)),
    'a status that its events do not tell':
      vendor?.status !==
      (times('closed') === 1
        ? 'closed'
        : times('suspended') > times('reinstated')
          ? 'suspended'
          : vendor
            ? 'active'
            : undefined),
    'a suspension without a lapse': vendor?.status === 'suspended' && vendor.standing !== 'past_due',
    'a clock that no run is asked to watch':
      (vendor?.standing === 'action_needed' || (vendor?.isUnderNotice && !hasOpenAppeal(row))) && !vendor.hasDeadline,
    'personal data after its erasure': erasure?.isFinished && erasure.hasLeftovers,
    'not one event for each finished erasure': times('user.erased') !== Number(erasure?.isFinished ?? false),
  };
  return Object.entries(faults).flatMap(([what, holds]) => (holds ? `${id} has ${what}` : []));
}
