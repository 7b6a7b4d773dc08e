import { Refusal } from '../errors.js';
import { inMebibytes, maxFileBytes } from './file.js';

const maxFilesPerUser = 1_000;

/** Unfinished uploads do not count against the quota, since their user can neither see nor delete them. */
const maxUnfinishedBytes = 25 * maxFileBytes;

export interface Usage {
  /** Of the files that the user's list shows. */
  bytes: number;
  count: number;
  /** Of the uploads that are under way, or that a crash cut off and no sweep has found yet. */
  unfinishedBytes: number;
}

/** Refuses one more file of this size if the user has no room for it. */
export function requireRoomFor(size: number, usage: Usage, quotaBytes: number): void {
  const isOverQuota = usage.bytes + size > quotaBytes;
  if (!isOverQuota && usage.count < maxFilesPerUser) return;
  const limit = isOverQuota ? inMebibytes(quotaBytes) : `${maxFilesPerUser} files`;
  throw new Refusal(
    'HTTP_413',
    `With this file, your uploads would pass their limit of ${limit}. Delete some that you have not submitted.`,
  );
}

export function requireFewUnfinished({ unfinishedBytes }: Usage): void {
  if (unfinishedBytes <= maxUnfinishedBytes) return;
  const message = 'Too many of your uploads are unfinished. Try again in a few minutes.';
  throw new Refusal('TOO_MANY_REQUESTS', message, { retryAfterSeconds: 60 });
}
