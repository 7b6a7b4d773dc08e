import { Refusal } from '../errors.js';
import { phrase, sentence } from '../languages/message.js';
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
  const what = isOverQuota ? inMebibytes(quotaBytes) : phrase('phrase.files', { count: maxFilesPerUser });
  throw new Refusal('HTTP_413', sentence('server.file.quota', { what }));
}

export function requireFewUnfinished({ unfinishedBytes }: Usage): void {
  if (unfinishedBytes <= maxUnfinishedBytes) return;
  throw new Refusal('TOO_MANY_REQUESTS', sentence('server.file.tooManyAtOnce'), { retryAfterSeconds: 60 });
}
