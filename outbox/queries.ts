import { type Db, query } from '../db/database.js';
import { kindNames, kinds, type Work, type WorkKind } from './kinds.js';

export async function kindsDue(db: Db): Promise<WorkKind[]> {
  const earliest = (kind: WorkKind): string =>
    `SELECT '${kind}' AS kind WHERE (SELECT min(next_handover_at) FROM ${kinds[kind].table.name}) <= now()`;
  return (await query<{ kind: WorkKind }>(db, kindNames.map(earliest).join(' UNION ALL '))).map(({ kind }) => kind);
}

/** Only a row's first hand-over continues its trace. Repeats can go on for weeks. */
export interface Traced {
  traceParent?: string | null;
}

export type Claimed<Kind extends WorkKind> = Work[Kind] & { claimedUntil: Date; handovers: number } & Traced;

/** Claims due rows for 15 s. Unless `confirmHandovers` follows, they then fall due again. */
export function claimDue<Kind extends WorkKind>(db: Db, kind: Kind, limit: number): Promise<Claimed<Kind>[]> {
  const { table, select } = kinds[kind];
  return query(
    db,
    `UPDATE ${table.from} SET next_handover_at = now() + interval '15 s'
     WHERE id = ANY (ARRAY(
       SELECT id FROM ${table.name} WHERE next_handover_at <= now()
       ORDER BY next_handover_at LIMIT $1 FOR NO KEY UPDATE SKIP LOCKED))
     RETURNING ${table.select(Object.keys(select))}, next_handover_at AS "claimedUntil", handovers,
       CASE WHEN handovers = 0 THEN trace_parent END AS "traceParent"`,
    [limit],
  );
}

/** Puts off the next hand-over. A row that finished or changed since its claim has a newer time, and keeps it. */
export async function confirmHandovers(db: Db, kind: WorkKind, rows: Claimed<WorkKind>[]): Promise<void> {
  const { table, backoffSeconds } = kinds[kind];
  const { first, longest } = backoffSeconds;
  await query(
    db,
    `UPDATE ${table.name} SET handovers = handovers + 1,
       next_handover_at = now() + least(${first} * 2 ^ least(handovers, 20), ${longest}) * interval '1 s'
     WHERE id = ANY (ARRAY(
       SELECT id FROM ${table.name} WHERE id = ANY ($1) AND next_handover_at = $2 FOR NO KEY UPDATE SKIP LOCKED))`,
    [rows.map(({ id }) => id), rows[0]?.claimedUntil],
  );
}

/** Makes every unfinished row due now. It works in batches, so that no statement runs long or holds many locks. */
export async function makeAllDue(db: Db): Promise<void> {
  for (const kind of kindNames) {
    const { table } = kinds[kind];
    for await (const rows of allUnfinished(db, kind)) {
      await query(
        db,
        `UPDATE ${table.name} SET next_handover_at = now(), handovers = 0 WHERE id = ANY (ARRAY(
           SELECT id FROM ${table.name} WHERE id = ANY ($1) AND next_handover_at IS NOT NULL ORDER BY id FOR NO KEY UPDATE))`,
        [rows.map(({ id }) => id)],
      );
    }
  }
}

/** Every unfinished row, due or not, in batches. */
export async function* allUnfinished<Kind extends WorkKind>(db: Db, kind: Kind): AsyncGenerator<Work[Kind][]> {
  const { table, select } = kinds[kind];
  for (let after: string | undefined = '00000000-0000-0000-0000-000000000000'; after;) {
    const batch: Work[Kind][] = await query(
      db,
      `SELECT ${table.select(Object.keys(select))} FROM ${table.from}
       WHERE next_handover_at IS NOT NULL AND id > $1 ORDER BY id LIMIT 1000`,
      [after],
    );
    if (batch.length > 0) yield batch;
    after = batch.at(-1)?.id;
  }
}

/** Those of these ids that have no unfinished row. */
export async function finishedOrGone(db: Db, kind: WorkKind, ids: string[]): Promise<string[]> {
  const rows = await query<{ id: string }>(
    db,
    `SELECT unnest($1::uuid[]) AS id
     EXCEPT SELECT id FROM ${kinds[kind].table.name} WHERE id = ANY ($1) AND next_handover_at IS NOT NULL`,
    [ids],
  );
  return rows.map(({ id }) => id);
}
