import { type ErasedVendor, keysOfRow, keysOfUser, keysOfVendor } from '../../domain/imports/erased-sellers.js';
import type { Column, SheetRow } from '../../domain/imports/import.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import type { SecretBox } from '../../domain/secrets.js';
import { type Db, query } from '../database.js';
import type { Subject } from '../personal-data.js';
import { ownerEmailsOf } from './planner.js';

// A marketplace's file outlives an erasure. These hashes keep the next import of it from bringing the seller back.

/** Must run before the vendors lose their names. A repeat does no harm. */
export async function rememberErased(
  db: Db,
  { emails, endedIds }: Pick<Subject, 'emails' | 'endedIds'>,
  { digest }: SecretBox,
): Promise<void> {
  const vendors = await query<ErasedVendor>(
    db,
    `SELECT external_id AS "externalId", v.slug, ARRAY[v.business_name, a.business_name] AS names,
       ${ownerEmailsOf('v.organization_id')} AS "ownerEmails"
     FROM vendor_profile v JOIN vendor_application a ON a.id = application_id WHERE a.id = ANY ($1)`,
    [endedIds],
  );
  const hashes = [...keysOfUser(emails), ...vendors.flatMap(keysOfVendor)].map((key) => digest(key));
  await query(db, `INSERT INTO erased_seller SELECT unnest($1::text[]) ORDER BY 1 ON CONFLICT DO NOTHING`, [hashes]);
}

/** Gives the numbers of the rows whose seller has been erased. */
export async function erasedAmong(
  tx: Db,
  rows: SheetRow[],
  columns: Column[],
  { digest }: SecretBox,
): Promise<Set<number>> {
  if ((await query(tx, `SELECT FROM erased_seller LIMIT 1`)).length === 0) return new Set();
  const keys = rows.flatMap(({ number, cells }) =>
    keysOfRow(cells, columns).map((key) => ({ number, hash: digest(key) })),
  );
  const erased = await query<{ number: number }>(
    tx,
    `SELECT number FROM json_to_recordset($1) AS given (number int, hash text) JOIN erased_seller USING (hash)`,
    [JSON.stringify(keys)],
  );
  return new Set(erased.map(({ number }) => number));
}

export interface ErasedBusiness extends StoredAnswers {
  applicationId: string;
  policyVersion: number;
  name: string;
  email: string;
  phone: string;
  slug: string;
  externalId: string | null;
}

/** The applications and vendors that an erasure is about to blank. */
export function businessesOf(db: Db, { applicationIds, endedIds }: Subject): Promise<ErasedBusiness[]> {
  const columns = `policy_version AS "policyVersion", business_name AS name, business_email AS email,
    business_phone AS phone, slug, answers, sealed_answers AS "sealedAnswers"`;
  return query(
    db,
    `SELECT id AS "applicationId", ${columns}, NULL AS "externalId" FROM vendor_application WHERE id = ANY ($1)
     UNION ALL SELECT application_id, ${columns}, external_id FROM vendor_profile WHERE application_id = ANY ($2)`,
    [applicationIds, endedIds],
  );
}
