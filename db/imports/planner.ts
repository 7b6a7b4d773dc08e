import { sortName } from '../../domain/folding.js';
import {
  ImportPlanner,
  type KnownVendor,
  type PendingApplication,
  plainName,
  slugsFor,
} from '../../domain/imports/planner.js';
import { type Identity, mailboxOf } from '../../domain/imports/seller.js';
import type { Policy } from '../../domain/policy/compile.js';
import { memberIs } from '../accounts/members.js';
import { type Db, query } from '../database.js';
import type { StoredImport } from './imports.js';
import type { Accounts } from './owners.js';

/** Looks each value up in an index. Without OFFSET, the planner would read a growing table whole for every batch. */
const eachOf = (values: string, lookUp: string): string =>
  `SELECT found.* FROM ${values}, LATERAL (${lookUp} OFFSET 0) found`;

const bySlug = 'unnest($1::text[]) AS wanted (slug)';
const byExternalId = 'unnest($2::text[]) AS wanted (external_id)';
const byOwnerAndName = 'unnest($3::text[], $4::text[]) AS wanted (owner, name)';

const vendorIds = [
  eachOf(bySlug, 'SELECT id FROM organization WHERE slug = wanted.slug'),
  eachOf(byExternalId, 'SELECT organization_id FROM vendor_profile WHERE external_id = wanted.external_id'),
  eachOf(
    byOwnerAndName,
    `SELECT organization_id FROM vendor_application a JOIN vendor_profile ON application_id = a.id
     WHERE user_id = wanted.owner AND a.sort_name = wanted.name COLLATE "C"
     UNION SELECT organization_id FROM member JOIN vendor_profile ON organization_id = "organizationId"
     WHERE "userId" = wanted.owner AND sort_name = wanted.name COLLATE "C"`,
  ),
].join(' UNION ');

/** SQL for the addresses of a vendor's owners, and of whoever sent its application `a`. */
export const ownerEmailsOf = (vendorId: string): string =>
  `ARRAY(SELECT email FROM "user" WHERE id = ANY (a.user_id || ARRAY(
     SELECT "userId" FROM member WHERE "organizationId" = ${vendorId} AND ${memberIs('owner')})))`;

const vendors = eachOf(
  `(${vendorIds}) AS ids`,
  `SELECT ids.id, v.slug, external_id AS "externalId", v.status = 'active' AS "isActive",
     ARRAY[v.business_name, a.business_name] AS names,
     ${ownerEmailsOf('ids.id')} AS "ownerEmails"
   FROM vendor_profile v JOIN vendor_application a ON a.id = application_id WHERE organization_id = ids.id`,
);

const plannedWhere = (condition: string): string =>
  `SELECT NULL AS id, slug, external_id AS "externalId", planned_active AS "isActive",
     ARRAY[planned_name] AS names, ARRAY[mailbox] AS "ownerEmails"
   FROM import_row WHERE ${condition} AND import_id = $5 AND planned_name IS NOT NULL`;

const planned = [
  eachOf(bySlug, plannedWhere('slug = wanted.slug')),
  eachOf(byExternalId, plannedWhere('external_id = wanted.external_id')),
  eachOf(byOwnerAndName, plannedWhere('mailbox = wanted.owner AND planned_name = wanted.name')),
].join(' UNION ');

const wantedSlugs = eachOf(
  bySlug,
  `SELECT slug FROM import_row WHERE slug = wanted.slug AND import_id = $2
   UNION SELECT slug FROM vendor_application WHERE slug = wanted.slug AND status = 'pending'`,
);

const pendingApplications = eachOf(
  'unnest($1::text[]) AS wanted (owner)',
  `SELECT a.id, email AS "applicantEmail", business_name AS "businessName", slug
   FROM vendor_application a JOIN "user" applicant ON applicant.id = user_id
   WHERE user_id = wanted.owner AND status = 'pending'`,
);

/** Reads all that these rows could collide with. */
export async function readPlanner(
  tx: Db,
  { id, dryRun }: StoredImport,
  policy: Policy,
  rows: Identity[],
  accounts: Accounts,
): Promise<ImportPlanner> {
  const slugs = rows.flatMap(slugsFor);
  const externalIds = rows.flatMap(({ externalId }) => externalId ?? []);
  // Before the vendors, so that an application which is approved meanwhile is found as one or the other.
  const pending = await query<PendingApplication>(tx, pendingApplications, [
    [...accounts.values()].map(({ id }) => id),
  ]);
  const known = await query<KnownVendor>(tx, vendors, [
    slugs,
    externalIds,
    rows.map(({ ownerEmail }) => accounts.get(mailboxOf(ownerEmail))?.id),
    rows.map(({ businessName }) => sortName(businessName)),
  ]);
  if (dryRun) {
    const owners = rows.map(({ ownerEmail }) => mailboxOf(ownerEmail));
    const names = rows.map(({ businessName }) => plainName(businessName));
    known.push(...(await query<KnownVendor>(tx, planned, [slugs, externalIds, owners, names, id])));
  }
  const derived = rows.filter(({ slug }) => !slug).flatMap(slugsFor);
  const wanted = await query<{ slug: string }>(tx, wantedSlugs, [derived, id]);
  return new ImportPlanner(known, pending, policy.review.reservedSlugs, new Set(wanted.map(({ slug }) => slug)));
}
