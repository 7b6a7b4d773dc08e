import { type Flag, type FlagCode, flagMessages } from '../../domain/applications/flags.js';
import { type Db, query } from '../database.js';

const others = (condition: string): string =>
  `ARRAY(SELECT o.id FROM vendor_application o WHERE ${condition} AND NOT ($3 AND o.created_at > a.created_at) LIMIT 20)`;
const sharing = (key: string): string => others(`o.${key} = a.${key} AND o.user_id <> a.user_id`);

/** For each flag, the ids that raise it. */
const related: Partial<Record<FlagCode, string>> = {
  slug_taken: `ARRAY(SELECT id FROM organization WHERE slug = a.slug AND a.status = 'pending')`,
  slug_wanted: others(`a.status = 'pending' AND o.status = 'pending' AND o.slug = a.slug AND o.id <> a.id`),
  same_email: sharing('email_key'),
  same_phone: sharing('phone_key'),
  same_name: sharing('name_key'),
  earlier_rejections: others(`o.user_id = a.user_id AND o.status = 'rejected' AND o.created_at < a.created_at`),
  own_application: `ARRAY(SELECT a.id WHERE a.user_id = $2)`,
  applicant_banned: `ARRAY(SELECT a.id FROM "user" person WHERE person.id = a.user_id AND is_banned(person))`,
};

const statement = `SELECT a.id, json_build_object(${Object.entries(related).map(([code, ids]) => `'${code}', ${ids}`)}) AS ids
  FROM vendor_application a WHERE a.id = ANY ($1)`;

export interface FlagOptions {
  /** Who is looking, for `own_application`. */
  readerId?: string;
  /** Leaves out what has come about since each was submitted, as far as the rows still tell. */
  asSubmitted?: boolean;
}

/** The flags of each of these applications, by its id. */
export async function readFlags(db: Db, ids: string[], options: FlagOptions = {}): Promise<Map<string, Flag[]>> {
  const values = [ids, options.readerId, options.asSubmitted ?? false];
  const rows = await query<{ id: string; ids: Record<FlagCode, string[]> }>(db, statement, values);
  const flagsOf = (found: Record<FlagCode, string[]>): Flag[] =>
    (Object.keys(related) as FlagCode[])
      .filter((code) => found[code].length > 0)
      .map((code) => ({ code, message: flagMessages[code], relatedIds: found[code], matches: [] }));
  return new Map(rows.map((row) => [row.id, flagsOf(row.ids)]));
}
