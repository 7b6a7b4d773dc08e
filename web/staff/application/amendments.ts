import type { TimelineEntry } from '../../../client/index.js';

export type Amendment = Pick<TimelineEntry, 'changes' | 'answerChanges' | 'replies'>;

export interface LatestAmendments extends Amendment {
  revisions: number[];
}

const isAmendment = ({ type }: TimelineEntry): boolean => type === 'vendor.application.amended';

/** Merges the changes of each field into one, from its first value to its last. */
function merged<Change extends { from: unknown }>(changes: Change[], nameOf: (change: Change) => string): Change[] {
  const byName = new Map<string, Change>();
  for (const change of changes)
    byName.set(nameOf(change), { ...change, from: (byName.get(nameOf(change)) ?? change).from });
  return [...byName.values()];
}

/** A reply is about the answer that stood when it was given, so a later change of that answer ends it. */
export function standingReplies(timeline: TimelineEntry[]): NonNullable<TimelineEntry['replies']> {
  let standing: NonNullable<TimelineEntry['replies']> = [];
  for (const { answerChanges = [], replies = [] } of timeline.filter(isAmendment)) {
    const touched = [...answerChanges, ...replies].map(({ key }) => key);
    standing = [...standing.filter(({ key }) => !touched.includes(key)), ...replies];
  }
  return standing;
}

/** An applicant may answer one request for changes in several amendments. This merges those since the last request. */
export function latestAmendments(timeline: TimelineEntry[]): LatestAmendments | undefined {
  const upToLast = timeline.slice(0, timeline.findLastIndex(isAmendment) + 1);
  const sentBackAt = upToLast.findLastIndex(({ type }) => type === 'vendor.application.changes_requested');
  const amendments = upToLast.slice(sentBackAt + 1).filter(isAmendment);
  if (amendments.length === 0) return undefined;
  const changes = merged(
    amendments.flatMap((each) => each.changes ?? []),
    ({ field }) => field,
  );
  const answerChanges = merged(
    amendments.flatMap((each) => each.answerChanges ?? []),
    ({ key }) => key,
  );
  return {
    revisions: amendments.flatMap(({ revision }) => revision ?? []),
    changes: changes.filter(({ from, to }) => from !== to),
    answerChanges: answerChanges.filter(({ from, to }) => from !== null || to !== null),
    replies: standingReplies(amendments),
  };
}
