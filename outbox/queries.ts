import { type Db, query } from '../db/database.js';
import type { Work, WorkKind } from '../domain/backlog.js';

interface Outbox {
  table: string;
  /** What a hand-over needs besides the row's id. */
  columns: string;
  /** Seconds between hand-overs that Temporal accepted: they double from `first` up to `longest`. */
  first: number;
  longest: number;
}

/** A row is unfinished for as long as it has a `next_handover_at`. */
const outboxes: Record<WorkKind, Outbox> = {
  decisions: {
    table: 'vendor_decision',
    columns: ', application_id AS "applicationId", kind',
    first: 10,
    longest: 600,
  },
  applications: {
    table: 'vendor_application',
    columns: ', run_is_stale AS "runIsStale"',
    first: 1_800,
    longest: 21_600,
  },
  mails: { table: 'mail', columns: '', first: 30, longest: 3_600 },
  notices: { table: 'staff_notice', columns: '', first: 15, longest: 600 },
  deliveries: { table: 'webhook_delivery', columns: ', webhook_id AS "webhookId"', first: 30, longest: 3_600 },
};

export const workKinds = Object.keys(outboxes) as WorkKind[];

const graceSeconds = { decisions: 5, applications: 15, mails: 20 };

/** When the loop should first look at a row that its writer hands over itself. */
export function afterGrace(kind: keyof typeof graceSeconds): Date {
  return new Date(Date.now() + graceSeconds[kind] * 1000);
}

export async function kindsDue(db: Db): Promise<WorkKind[]> {
  const earliest = (kind: WorkKind): string =>
    `SELECT '${kind}' AS kind WHERE (SELECT min(next_handover_at) FROM ${outboxes[kind].table}) <= now()`;
  return (await query<{ kind: WorkKind }>(db, workKinds.map(earliest).join(' UNION ALL '))).map(({ kind }) => kind);
}

export type Claimed<Kind extends WorkKind> = Work[Kind] & { claimedUntil: Date };

/** Takes due rows for a short while. Unless `confirmHandovers` follows, they fall due again. */
export function claimDue<Kind extends WorkKind>(db: Db, kind: Kind, limit: number): Promise<Claimed<Kind>[]> {
  const { table, columns } = outboxes[kind];
  return query(
    db,
    `UPDATE ${table} SET next_handover_at = now() + interval '15 s'
     WHERE id = ANY (ARRAY(
       SELECT id FROM ${table} WHERE next_handover_at <= now()
       ORDER BY next_handover_at LIMIT $1 FOR NO KEY UPDATE SKIP LOCKED))
     RETURNING id, next_handover_at AS "claimedUntil"${columns}`,
    [limit],
  );
}

/** Puts off the next look. A row that finished or changed since its claim has a newer time, and keeps it. */
export async function confirmHandovers(db: Db, kind: WorkKind, rows: Claimed<WorkKind>[]): Promise<void> {
  const { table, first, longest } = outboxes[kind];
  await query(
    db,
    `UPDATE ${table} SET handovers = handovers + 1,
       next_handover_at = now() + least(${first} * 2 ^ least(handovers, 20), ${longest}) * interval '1 s'
     WHERE id = ANY (ARRAY(
       SELECT id FROM ${table} WHERE id = ANY ($1) AND next_handover_at = $2 FOR NO KEY UPDATE SKIP LOCKED))`,
    [rows.map(({ id }) => id), rows[0]?.claimedUntil],
  );
}

/** In batches, so that no statement runs long or holds many locks. */
export async function makeAllDue(db: Db): Promise<void> {
  for (const kind of workKinds) {
    const { table } = outboxes[kind];
    for await (const rows of allUnfinished(db, kind)) {
      await query(
        db,
        `UPDATE ${table} SET next_handover_at = now(), handovers = 0 WHERE id = ANY (ARRAY(
           SELECT id FROM ${table} WHERE id = ANY ($1) AND next_handover_at IS NOT NULL ORDER BY id FOR NO KEY UPDATE))`,
        [rows.map(({ id }) => id)],
      );
    }
  }
}

/** Every unfinished row, due or not, in batches. */
export async function* allUnfinished<Kind extends WorkKind>(db: Db, kind: Kind): AsyncGenerator<Work[Kind][]> {
  const { table, columns } = outboxes[kind];
  for (let after: string | undefined = '00000000-0000-0000-0000-000000000000'; after;) {
    const batch: Work[Kind][] = await query(
      db,
      `SELECT id${columns} FROM ${table} WHERE next_handover_at IS NOT NULL AND id > $1 ORDER BY id LIMIT 1000`,
      [after],
    );
    if (batch.length > 0) yield batch;
    after = batch.at(-1)?.id;
  }
}

export async function finishedApplications(db: Db, ids: string[]): Promise<string[]> {
  const sql = `SELECT id FROM vendor_application WHERE id = ANY ($1) AND status <> 'pending'`;
  return (await query<{ id: string }>(db, sql, [ids])).map(({ id }) => id);
}
