import pg from 'pg';
import { spellingsOf } from '../../domain/email.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Db, query, queryOne, queryUnprepared } from '../database.js';
import { type FileRow, fileRowColumns, files, isComplete } from '../files/files.js';
import { bound, type PersonalData, type Row, type Subject } from '../personal-data.js';
import { personalData } from './personal-data.js';
import { userColumns, type UserRow } from './users.js';

/** Answers can be large, so few rows are in memory at once. */
const batchSize = 50;

type Exported = PersonalData & Required<Pick<PersonalData, 'exported'>>;
type Reader = Pick<Subject, 'userId' | 'emails'>;

const camelCase = (column: string): string => column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

function shown({ personal = {}, exported }: Exported, row: Row, keyring: Keyring): Row {
  const plain = [...exported.with, ...Object.keys(exported.computed ?? {})].map((column) => [column, true] as const);
  const fields = [...plain, ...Object.entries(personal)].flatMap(([column, show]) =>
    show ? [[camelCase(column), show === true ? row[column] : show(row[column] as never, row, keyring)]] : [],
  );
  return Object.fromEntries(fields) as Row;
}

async function* recordsOf(db: Db, data: Exported, reader: Reader, keyring: Keyring): AsyncGenerator<Row> {
  const { key = 'id', exported } = data;
  const table = pg.escapeIdentifier(data.table);
  const computed = Object.entries(exported.computed ?? {}).map(([name, sql]) => `'${name}', ${sql}`);
  let after: string[] = [];
  do {
    const sql = `SELECT (${key})::text AS position, to_json(${table}) AS row, json_build_object(${computed.join()}) AS more
      FROM ${table} WHERE (${exported.where}) ${after.length > 0 ? `AND ${key} > $1` : ''} ORDER BY ${key} LIMIT ${batchSize}`;
    const rows = await queryUnprepared<{ position: string; row: Row; more: Row }>(db, ...bound(sql, reader, after));
    for (const { row, more } of rows) yield shown(data, { ...row, ...more }, keyring);
    after = rows.slice(batchSize - 1).map(({ position }) => position);
  } while (after.length > 0);
}

export interface ExportedTable {
  file: string;
  /** Read only as they are asked for, with no connection held in between. */
  records: AsyncIterable<Row>;
}

export async function tablesAbout(db: Db, userId: string, keyring: Keyring): Promise<ExportedTable[]> {
  const user = await queryOne<UserRow>(db, `SELECT ${userColumns} FROM "user" WHERE id = $1`, [userId]);
  // Anyone can sign up under a free address, and must not learn what was sent to it.
  const reader = { userId, emails: user.emailVerified ? spellingsOf(user.email) : [] };
  return personalData
    .filter((data): data is Exported => data.exported !== undefined)
    .map((data) => ({ file: data.exported.file, records: recordsOf(db, data, reader, keyring) }));
}

export function uploadsOf(db: Db, userId: string): Promise<FileRow[]> {
  const sql = `SELECT ${fileRowColumns} FROM ${files.from} WHERE f.user_id = $1 AND ${isComplete} ORDER BY f.created_at, f.id`;
  return query(db, sql, [userId]);
}
