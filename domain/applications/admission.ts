import type { FieldError } from '../errors.js';

// What the policy's `review` section asks of a new application.

export function reservedSlugErrors(reservedSlugs: ReadonlySet<string>, slug: unknown): FieldError[] {
  if (typeof slug !== 'string' || !reservedSlugs.has(slug.trim())) return [];
  return [{ path: ['slug'], code: 'invalid_value', message: 'This shop address is reserved. Choose another.' }];
}

/** It is rounded up, so that whoever comes at the stated minute is let in. */
export function describeReapplyTime(reapplyAt: string): string {
  const time = new Date(Math.ceil(Date.parse(reapplyAt) / 60_000) * 60_000).toISOString();
  return `You may apply again from ${time.slice(0, 10)}, at ${time.slice(11, 16)} UTC.`;
}
