import { type Db, query } from '../database.js';

/**
 * The first three candidates that no vendor has. Nor may a pending application want one, unless it is the slug that was
 * asked about.
 */
export async function freeSlugsAmong(db: Db, candidates: string[], asked: string): Promise<string[]> {
  // Without OFFSET, the planner may read every pending slug to look up these few.
  const free = await query<{ slug: string }>(
    db,
    `SELECT slug FROM unnest($1::text[]) WITH ORDINALITY AS candidate (slug, rank)
     WHERE NOT EXISTS (SELECT FROM organization WHERE slug = candidate.slug)
       AND (slug = $2 OR NOT EXISTS (SELECT FROM vendor_application WHERE status = 'pending' AND slug = candidate.slug OFFSET 0))
     ORDER BY rank LIMIT 3`,
    [candidates, asked],
  );
  return free.map(({ slug }) => slug);
}
