import { randomInt } from 'node:crypto';
import type { SlugAvailability } from '../../domain/applications/application.js';
import { maxSlugLength } from '../../domain/text.js';
import { type Db, query } from '../database.js';

export async function slugAvailability(db: Db, slug: string): Promise<SlugAvailability> {
  const stem = slug.slice(0, maxSlugLength - 7).replace(/-+$/, '');
  // The random endings leave something to offer when all the plain ones have gone.
  const endings = ['shop', 'store', 'co', 2, 3, 4, ...Array.from({ length: 3 }, () => randomInt(1_000, 1_000_000))];
  const free = await query<{ slug: string }>(
    db,
    `SELECT slug FROM unnest($1::text[]) WITH ORDINALITY AS candidate (slug, rank)
     WHERE NOT EXISTS (SELECT FROM organization WHERE slug = candidate.slug)
       AND (rank = 1 OR NOT EXISTS (SELECT FROM vendor_application WHERE status = 'pending' AND slug = candidate.slug))
     ORDER BY rank LIMIT 3`,
    [[slug, ...endings.map((ending) => `${stem}-${ending}`)]],
  );
  const available = free[0]?.slug === slug;
  return { available, suggestions: available ? [] : free.map((candidate) => candidate.slug) };
}
