import { randomInt } from 'node:crypto';
import { freeSlugsAmong } from '../../db/applications/slugs.js';
import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { reservedSlugErrors } from '../../domain/applications/admission.js';
import type { SlugAvailability } from '../../domain/applications/application.js';
import type { FieldError } from '../../domain/errors.js';
import { maxSlugLength } from '../../domain/text.js';

/** An application may keep its slug, even if the policy has reserved that since. */
export async function newSlugErrors(db: Db, slug: unknown, application?: { slug: string }): Promise<FieldError[]> {
  if (slug === undefined || slug === application?.slug) return [];
  return reservedSlugErrors((await policyInForce(db)).review.reservedSlugs, slug);
}

export async function slugAvailability(db: Db, slug: string): Promise<SlugAvailability> {
  const stem = slug.slice(0, maxSlugLength - 7).replace(/-+$/, '');
  // The random endings leave something to offer when all the plain ones have gone.
  const endings = ['shop', 'store', 'co', 2, 3, 4, ...Array.from({ length: 3 }, () => randomInt(1_000, 1_000_000))];
  const { reservedSlugs } = (await policyInForce(db)).review;
  const candidates = [slug, ...endings.map((ending) => `${stem}-${ending}`)].filter((each) => !reservedSlugs.has(each));
  const free = await freeSlugsAmong(db, candidates, slug);
  const available = free[0] === slug;
  return { available, suggestions: available ? [] : free };
}
