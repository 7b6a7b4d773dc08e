import { z } from 'zod';
import { timestamp } from '../fields.js';
import { listVersionSchema } from '../policy/checks.js';
import { ListRefused } from './list-content.js';

/** Publishers let weeks pass without a change, so this counts from the last load or download, and not from their date. */
export const staleAfterDays = 3;

export const listStatusSchema = listVersionSchema
  .extend({
    version: z.int().min(0).describe('Counts the loads of this list. It is 0 for one that is not loaded.'),
    entries: z.int().min(0),
    loadedAt: timestamp.nullable(),
    checkedAt: timestamp.nullable().describe('When a load or a download last gave this version.'),
    screenedAt: timestamp.nullable().describe('When all sellers had been screened against it. Null until then.'),
    stale: z.boolean().describe(`An official list whose \`checkedAt\` is over ${staleAfterDays} days ago.`),
    downloadError: z.string().nullable().describe('Why the latest download failed.'),
  })
  .meta({ id: 'SanctionsList' });
export type ListStatus = z.infer<typeof listStatusSchema>;

export function notLoaded(list: string, downloadError: string | null = null): ListStatus {
  const never = { publishedAt: null, loadedAt: null, checkedAt: null, screenedAt: null };
  return { list, version: 0, entries: 0, ...never, stale: false, downloadError };
}

/** How a version differs from the one before it, in entries. */
export type ListChanges = Record<'added' | 'changed' | 'removed', number>;

/** Lists grow and shrink slowly, so a much shorter one is more likely a part of a list. */
export function refuseIfMuchShorter(entries: number, inForce: number): void {
  if (entries * 5 > inForce * 4) return;
  throw new ListRefused(
    `It has ${entries} entries, and the version in force has ${inForce}, so it is shorter by a fifth or more. ` +
      'If it is whole, load it with --force.',
  );
}

export function isPublishedBefore(publishedAt: string | null, other?: string | null): boolean {
  return Boolean(publishedAt && other && publishedAt < other);
}
