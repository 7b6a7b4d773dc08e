import { type FlagFacts, flagsFrom } from '../../domain/matching/flagging.js';
import type { MatchKey } from '../../domain/matching/keys.js';
import type { Flag, FlagCode } from '../../domain/policy/flags.js';
import { type Db, query } from '../database.js';
import { isBehind, readAfterBacklog } from '../matching/backlog.js';
import { flagFacts } from '../matching/candidates.js';
import { eachApplication } from '../matching/keys.js';

const statementOf = (facts: string, from: string): string => `SELECT ${facts} AS facts, ${isBehind} FROM ${from}`;
const statements = {
  now: statementOf(flagFacts.now, eachApplication('$1')),
  atSubmission: statementOf(flagFacts.atSubmission, eachApplication('$1')),
  // For an array of ids Postgres assumes ten rows, and often plans the statement again, at 3 ms. One id avoids that.
  ofOne: statementOf(flagFacts.now, 'vendor_application a WHERE a.id = $1'),
};

export interface FlagOptions {
  /** Who is looking, for `own_application`. */
  readerId?: string;
  /** Leaves out what has come about since each was submitted, as far as the rows still tell. */
  asSubmitted?: boolean;
}

/** The flags of each of these applications, by its id. */
export async function readFlags(db: Db, ids: string[], options: FlagOptions = {}): Promise<Map<string, Flag[]>> {
  const statement = options.asSubmitted ? statements.atSubmission : statements.now;
  const rows = await readAfterBacklog(db, () => query<{ facts: FlagFacts }>(db, statement, [ids]));
  return new Map(rows.map(({ facts }) => [facts.id, flagsFrom(facts, options.readerId)]));
}

export async function readFlagCodes(db: Db, id: string, readerId?: string): Promise<FlagCode[]> {
  const rows = await readAfterBacklog(db, () => query<{ facts: FlagFacts }>(db, statements.ofOne, [id]));
  return rows.flatMap(({ facts }) => flagsFrom(facts, readerId)).map(({ code }) => code);
}

/** Adds its flags to each application of a page, which is a JSON list. */
export async function withFlags(db: Db, page: string, readerId: string): Promise<object[]> {
  const applications = JSON.parse(page) as { id: string }[];
  const flags = await readFlags(
    db,
    applications.map(({ id }) => id),
    { readerId },
  );
  return applications.map((application) => ({ ...application, flags: flags.get(application.id) ?? [] }));
}

/** What a vendor's proposals, which have these keys, have in common with others. */
export async function readProposalFacts(db: Db, applicationId: string, keys: MatchKey[]): Promise<FlagFacts[]> {
  const sql = statementOf(flagFacts.ofProposals, 'vendor_application a WHERE a.id = $1');
  const values = [applicationId, JSON.stringify(keys.map((key) => ({ letters: 0, ...key })))];
  return (await readAfterBacklog(db, () => query<{ facts: FlagFacts }>(db, sql, values))).map(({ facts }) => facts);
}
