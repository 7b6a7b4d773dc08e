import type { FieldError } from '../errors.js';
import { type Message, sentence } from '../languages/message.js';

// What the policy's `review` section asks of a new application.

export function reservedSlugErrors(reservedSlugs: ReadonlySet<string>, slug: unknown): FieldError[] {
  if (typeof slug !== 'string' || !reservedSlugs.has(slug.trim())) return [];
  return [{ path: ['slug'], code: 'invalid_value', ...sentence('server.slug.reserved') }];
}

/** The time is rounded up, so that whoever comes at the stated minute is let in. */
export function describeReapplyTime(reapplyAt: string): Required<Message> {
  const at = new Date(Math.ceil(Date.parse(reapplyAt) / 60_000) * 60_000).toISOString();
  return sentence('server.application.reapply', { at });
}
