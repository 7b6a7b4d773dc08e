import { isDeepStrictEqual } from 'node:util';
import type { CheckRun, CheckSubject } from '../../domain/checks/run.js';
import { isUnscreened } from '../../domain/checks/screening.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Check, isOpen } from '../../domain/policy/checks.js';
import { isBuiltIn } from '../../domain/policy/registers.js';
import type { NewRow } from '../columns.js';
import { type Db, query } from '../database.js';
import { insertions, tableOf } from '../table.js';
import { checkRunEntity, type PrivatePart } from './entities.js';

// Between a check run and its two places: the summary on its subject's row, and its own row.

export const runTable = tableOf(checkRunEntity, 'r');

type Row = NewRow<typeof checkRunEntity>;

const sealedAt = (applicationId: string, key: string): string => `${applicationId}/checks/${key}`;

export interface StoredRun {
  applicationId: string;
  key: string;
  plain: PrivatePart | null;
  sealed: string | null;
}

export function openRun({ applicationId, key, plain, sealed }: StoredRun, keyring: Keyring): PrivatePart {
  return plain ?? (JSON.parse(keyring.open(sealed ?? '', sealedAt(applicationId, key))) as PrivatePart);
}

const readColumns = runTable.select(['id', 'applicationId', 'key', 'revision', 'plain', 'sealed', 'recheckId']);

/** A check without a row of its own is one that is asked for each revision, or one that a vendor has taken over. */
export async function readRuns(
  db: Db,
  applicationId: string,
  checks: Partial<Record<CheckSubject, Check[]>>,
  keyring: Keyring,
): Promise<CheckRun[]> {
  const summaries = Object.entries(checks).flatMap(([subject, list]) =>
    list.map((check) => ({ subject: subject as CheckSubject, check })),
  );
  const rows = summaries.some(({ check }) => check.reads)
    ? await query<StoredRun & Pick<Row, 'id' | 'revision' | 'recheckId'>>(
        db,
        `SELECT ${readColumns} FROM ${runTable.from} WHERE application_id = $1`,
        [applicationId],
      )
    : [];
  return summaries.map((summary) => {
    const row = rows.find(({ id }) => id === summary.check.id);
    if (!row) return { ...summary, inputs: null, finding: summary.check.finding ?? null };
    const { inputs, finding } = openRun(row, keyring);
    return { ...summary, inputs, finding, revision: row.revision ?? undefined, recheckId: row.recheckId };
  });
}

function rowOf(applicationId: string, run: CheckRun, keyring: Keyring): Row {
  const { subject, check, inputs, finding, revision = null, isBulk = false, recheckId = null } = run;
  const { id = '', key, provider = 'external', isSealed, numberKey, lists, parties, hits } = check;
  const secret: PrivatePart = {
    inputs,
    finding,
    numberKey,
    ...(lists && { lists, parties, isUnscreened: isUnscreened(check) }),
  };
  const awaitsProvider = isOpen(check) && isBuiltIn(provider);
  const dueAt = isOpen(check) ? check.dueAt : (check.nextCheckAt ?? null);
  return {
    id,
    applicationId,
    subject,
    key,
    provider,
    revision,
    plain: isSealed ? null : secret,
    sealed: isSealed ? keyring.seal(JSON.stringify(secret), sealedAt(applicationId, key)) : null,
    isOpen: isOpen(check),
    isBulk,
    isQueued: awaitsProvider && isBulk,
    dueAt: subject === 'application' ? null : dueAt,
    recheckId: isOpen(check) ? recheckId : null,
    hitIds: hits?.map((hit) => hit.id) ?? null,
    // The outbox takes the oldest first, so this goes before any bulk request.
    nextHandoverAt: awaitsProvider && !isBulk ? new Date(0) : null,
  };
}

/** A screening that has timed out before its turn is still made, since nothing else would ask for it again. */
const isStillWanted = `(excluded.is_open OR r.provider = 'sanctions')`;

/** The queue and a recheck change rows without their vendor's lock. What they set stays until the request opens or ends. */
const keepingSchedule = `ON CONFLICT (id) DO UPDATE SET
  subject = excluded.subject, plain = excluded.plain, sealed = excluded.sealed, is_open = excluded.is_open,
  hit_ids = excluded.hit_ids,
  is_queued = r.is_queued AND ${isStillWanted},
  next_handover_at = CASE WHEN ${isStillWanted} THEN r.next_handover_at END,
  recheck_id = CASE WHEN r.is_open = excluded.is_open THEN r.recheck_id END,
  due_at = CASE WHEN r.is_open = excluded.is_open AND (r.is_open OR r.recheck_id IS NOT NULL)
    THEN coalesce(r.due_at, excluded.due_at) ELSE excluded.due_at END`;

export async function writeRuns(tx: Db, runs: [applicationId: string, CheckRun][], keyring: Keyring): Promise<void> {
  const rows = runs.filter(([, { inputs }]) => inputs).map(([id, run]) => rowOf(id, run, keyring));
  if (rows.length > 0) await query(tx, ...insertions(runTable, rows, keepingSchedule));
}

/** Call it with the subject locked, and store the summaries in the same transaction. */
export async function saveRuns(
  tx: Db,
  applicationId: string,
  { before, after }: { before: CheckRun[]; after: CheckRun[] },
  keyring: Keyring,
): Promise<void> {
  const gone = before.filter(({ check }) => check.reads && after.every((each) => each.check.id !== check.id));
  if (gone.length > 0)
    await query(tx, `DELETE FROM check_run WHERE id = ANY ($1)`, [gone.map(({ check }) => check.id)]);
  const changed = after.filter((run) => !before.some((earlier) => isDeepStrictEqual(earlier, run)));
  await writeRuns(
    tx,
    changed.map((run) => [applicationId, run]),
    keyring,
  );
}

/** The users and keys that have reported this check as failed, in one revision if that is given. A register is null. */
export async function reportersOfFailure(
  db: Db,
  applicationId: string,
  key: string,
  revision?: number,
): Promise<unknown[]> {
  const sql = `SELECT DISTINCT actor ->> 'id' AS id FROM vendor_event WHERE application_id = $1 AND data @> $2
    AND type IN ('vendor.application.check_answered', 'vendor.check_answered', 'vendor.check_failed')
    AND (actor IS NOT NULL OR data #>> '{check,provider}' <> 'external')`;
  const failure = { ...(revision && { application: { revision } }), check: { key, state: 'failed' } };
  return (await query<{ id: string | null }>(db, sql, [applicationId, failure])).map(({ id }) => id);
}
