import { type Db, queryUnprepared } from '../database.js';

// prettier-ignore
const grown = [
  '"user"', 'organization', 'member', 'vendor_application', 'vendor_profile', 'vendor_event', 'vendor_deadline',
  'match_key', 'application_search', 'vendor_search', 'import_row',
];

/**
 * A plan that was made for a small table reads all of it, and Postgres keeps that plan until the table is analyzed. Autovacuum
 * may take minutes to get there. So an import does it, each time that it has grown fourfold.
 */
export async function analyzeIfGrown(db: Db, createdBefore: number, createdNow: number): Promise<void> {
  const stageOf = (created: number): number => Math.floor(Math.log(Math.max(created, 250) / 250) / Math.log(4));
  if (stageOf(createdNow) === stageOf(createdBefore)) return;
  for (const table of grown) await queryUnprepared(db, `ANALYZE (SKIP_LOCKED) ${table}`);
}
