import type pg from 'pg';
import { applicationRow } from '../db/applications/applications.js';
import { businessNameOf, syllables } from './business-names.js';
import type { Stack } from './stack.js';

const sentences = [
  'We are a family business, and have traded from the same street for years.',
  'Everything is made to order in our own workshop.',
  'We ship within two working days, and take returns for a month.',
  'Our materials come from suppliers whom we visit ourselves.',
  'We also sell at weekend markets and to a few local shops.',
];

/** Coprime with the number of words, so that no two rows get the same one. */
const stride = 1_000_003;

/** An invented word in row n's business email. */
export function wordOf(n: number): string {
  const index = (n * stride) % syllables.length ** 4;
  return [0, 1, 2, 3]
    .map((position) => syllables[Math.floor(index / syllables.length ** position) % syllables.length])
    .join('');
}

const array = (values: string[]): string => `(ARRAY['${values.join("','")}'])`;

function businessOf(n: number): object {
  const businessName = businessNameOf(n);
  const digits = String((n * 7919) % 10_000_000).padStart(7, '0');
  const phones = [`+1 ${212 + (n % 7)} ${digits}`, `+44 20 7${digits}`, `030 ${digits}`, `(415) ${digits}`];
  return {
    n,
    ...applicationRow({
      businessName,
      slug: `${businessName.toLowerCase().replace(/[^a-z]+/g, '-')}-${n}`,
      businessEmail: `${['hello', 'sales', 'info'][n % 3]}@${wordOf(n)}.example`,
      businessPhone: phones[n % 4]!,
      businessDescription: '',
    }),
  };
}

const businesses = `
  CREATE TEMP TABLE business (n integer, business_name text, slug text, business_email text, business_phone text,
    sort_name text, search_text text, name_key text, email_key text, phone_key text)`;
const addBusinesses = `
  INSERT INTO business SELECT * FROM json_to_recordset($1) AS given (n integer, "businessName" text, slug text,
    "businessEmail" text, "businessPhone" text, "sortName" text, "searchText" text, "nameKey" text, "emailKey" text, "phoneKey" text)`;

/** Of each hundred rows 80 are approved, 12 rejected, 3 withdrawn and 5 pending. Some users have two. */
const drafts = `
  CREATE TEMP TABLE draft ON COMMIT DROP AS
  SELECT business.*, md5('application' || n)::uuid AS id, md5('vendor' || n)::uuid::text AS vendor_id, status, created_at,
    md5('user' || CASE WHEN n % 100 BETWEEN 80 AND 84 THEN n - 10 ELSE n END) AS user_id,
    array_to_string(${array(sentences)}[1 + n % 3 : 3 + n % 7 % 3], ' ') AS business_description,
    CASE WHEN status IN ('approved', 'rejected') THEN least(now(), created_at + n::bigint * 31 % 4000 * interval '1 min') END AS reviewed_at
  FROM business, LATERAL (SELECT
    now() - n * interval '1 min' AS created_at,
    CASE WHEN n % 100 < 80 THEN 'approved' WHEN n % 100 < 92 THEN 'rejected' WHEN n % 100 < 95 THEN 'withdrawn' ELSE 'pending' END AS status
    OFFSET 0) made
  ORDER BY n DESC`;

const businessColumns =
  'business_name, slug, business_email, business_phone, business_description, sort_name, search_text';

/** The pending rows are not in the outbox, since starting their runs is another measurement. */
const inserts = `
  INSERT INTO "user" (id, name, email, role) SELECT md5('user' || n), ${array(['Ada', 'Bilal', 'Chloé', 'Diego', 'Esi'])}[1 + n % 5] || ' ' || ${array(['Adams', 'Becker', 'Cruz', 'Diallo', 'Eriksen', 'Fujita', 'Gupta'])}[1 + n % 7], 'user' || n || '@example.com', 'user' FROM draft;
  INSERT INTO vendor_application (id, user_id, ${businessColumns}, name_key, email_key, phone_key, status, awaiting,
    rejection_reason, reviewed_by, reviewed_at, due_at, next_handover_at, created_at, updated_at)
  SELECT id, user_id, ${businessColumns}, name_key, email_key, phone_key, status,
    CASE WHEN status = 'pending' THEN 'reviewer' END, CASE WHEN status = 'rejected' THEN 'We could not confirm the address.' END,
    CASE WHEN reviewed_at IS NOT NULL THEN md5('user' || n % 20 + 1) END, reviewed_at,
    CASE WHEN status = 'pending' THEN created_at + interval '5 days' END, NULL, created_at, coalesce(reviewed_at, created_at)
  FROM draft;
  INSERT INTO organization (id, name, slug, "createdAt") SELECT vendor_id, business_name, slug, reviewed_at FROM draft WHERE status = 'approved';
  INSERT INTO member (id, "organizationId", "userId", role, "createdAt")
  SELECT md5('member' || n || '.' || seat), vendor_id, md5('user' || n + seat), CASE seat WHEN 0 THEN 'owner' ELSE 'member' END, reviewed_at
  FROM draft, generate_series(0, CASE WHEN n % 5 = 1 THEN 2 ELSE 0 END) seat WHERE status = 'approved';
  INSERT INTO vendor_profile (organization_id, application_id, ${businessColumns}, status, created_at, updated_at)
  SELECT vendor_id, id, ${businessColumns}, CASE WHEN n % 97 = 0 THEN 'suspended' ELSE 'active' END, reviewed_at, reviewed_at
  FROM draft WHERE status = 'approved';
  INSERT INTO vendor_event (type, application_id, data, published, position, created_at)
  SELECT 'vendor.application.' || what, id, jsonb_build_object('applicationId', id), true,
    (SELECT coalesce(max(position), 0) FROM vendor_event) + row_number() OVER (), created_at
  FROM draft, unnest(ARRAY['submitted', status]) what WHERE what <> 'pending';`;

const indexes = `
  SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
  WHERE indrelid = ANY ('{vendor_application,vendor_profile,vendor_event,member}'::regclass[]) AND NOT indisunique`;

/** Adds the rows numbered `from` to `to`, a multiple of 100. Building the indexes afterwards is several times quicker. */
export async function insertRows(connection: pg.Client, from: number, to: number): Promise<void> {
  await connection.query(businesses);
  for (let first = from; first <= to; first += 10_000) {
    const batch = Array.from({ length: Math.min(10_000, to - first + 1) }, (_, index) => businessOf(first + index));
    await connection.query(addBusinesses, [JSON.stringify(batch)]);
  }
  const { rows } = await connection.query(indexes);
  await connection.query(
    [
      `SET LOCAL maintenance_work_mem = '256MB'; SET LOCAL work_mem = '64MB'`,
      ...rows.map(({ name }) => `DROP INDEX ${name}`),
      drafts,
      inserts,
      ...rows.map(({ definition }) => definition),
      'DROP TABLE business',
    ].join(';\n'),
  );
  await connection.query('VACUUM ANALYZE');
}

/** The rows, with the match keys and search text that `migrate` derives for them. */
export function fill({ sql, migrate, whileStopped }: Stack, from: number, to: number): Promise<void> {
  return whileStopped(async () => {
    await insertRows(sql, from, to);
    await migrate();
    await sql.query('CHECKPOINT');
  });
}
