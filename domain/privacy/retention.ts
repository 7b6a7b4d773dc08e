import { type Duration, millisecondsOf } from '../duration.js';

export const retentionPeriods = ['drafts', 'unsuccessful', 'closed'] as const;
export type RetentionPeriod = (typeof retentionPeriods)[number];

/** In milliseconds. With 0 it is kept for good: elsewhere in a policy 0 turns a thing off, and erasing is final. */
export type Retention = Record<RetentionPeriod, number>;

export function retentionOf(section?: Partial<Record<RetentionPeriod, Duration>> | null): Retention {
  const { drafts, unsuccessful, closed } = section ?? {};
  return { drafts: millisecondsOf(drafts), unsuccessful: millisecondsOf(unsuccessful), closed: millisecondsOf(closed) };
}

export function periodsSetIn(retention: Retention): RetentionPeriod[] {
  return retentionPeriods.filter((period) => retention[period] > 0);
}
