import { type Db, query } from '../../db/database.js';
import { readStoredImport } from '../../db/imports/imports.js';
import { deleteRows, failingRows } from '../../db/imports/rows.js';
import type { Subject } from '../../db/personal-data.js';
import { policyAt } from '../../db/policy/versions.js';
import { type Identifiers, rowMatcher } from '../../domain/imports/erased-sellers.js';
import type { RowError } from '../../domain/imports/import.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import { isRecord } from '../../domain/policy/types/answer-type.js';
import { typeOf } from '../../domain/policy/types/index.js';
import { erasedText } from '../../domain/privacy/erased.js';

// A row often failed because its address is wrong, so an erasure cannot find it by that. Its cells are encrypted, and
// are opened here to be compared.

interface Business extends StoredAnswers {
  applicationId: string;
  policyVersion: number;
  name: string;
  email: string;
  phone: string;
  slug: string;
  externalId: string | null;
}

const businessColumns = `policy_version AS "policyVersion", business_name AS name, business_email AS email,
  business_phone AS phone, slug, answers, sealed_answers AS "sealedAnswers"`;

async function identifyingAnswersOf(db: Db, business: Business, keyring: Keyring): Promise<string[]> {
  const { requirements } = await policyAt(db, business.policyVersion);
  const answers = openAnswers(business, business.applicationId, keyring);
  return requirements
    .filter((requirement) => requirement.unique || typeOf(requirement).isIdentifier)
    .map(({ key }) => answers[key])
    .map((answer) => (isRecord(answer) ? answer.value : answer))
    .filter((answer) => typeof answer === 'string');
}

async function identifiersOf(db: Db, subject: Subject, keyring: Keyring): Promise<Identifiers> {
  const stored = await query<Business>(
    db,
    `SELECT id AS "applicationId", ${businessColumns}, NULL AS "externalId" FROM vendor_application WHERE id = ANY ($1)
     UNION ALL SELECT application_id, ${businessColumns}, external_id FROM vendor_profile WHERE application_id = ANY ($2)`,
    [subject.applicationIds, subject.endedIds],
  );
  const businesses = stored.filter(({ name }) => name !== erasedText);
  const identifyingAnswers: string[] = [];
  for (const business of businesses) identifyingAnswers.push(...(await identifyingAnswersOf(db, business, keyring)));
  return {
    name: subject.name,
    addresses: [...subject.emails, ...businesses.map(({ email }) => email)],
    businessNames: businesses.map(({ name }) => name),
    phones: businesses.map(({ phone }) => phone),
    slugs: businesses.map(({ slug }) => slug),
    externalIds: businesses.flatMap(({ externalId }) => externalId ?? []),
    identifyingAnswers,
  };
}

/** Release 0.7.0 named the vendor that a row collides with by its slug. */
const quotesAny = (errors: RowError[] | null, slugs: string[]): boolean =>
  (errors ?? []).some(({ message }) => slugs.some((slug) => message.startsWith(`"${slug}"`)));

const firstPosition = '00000000-0000-0000-0000-000000000000 0';

/**
 * Looks through one batch of the rows that have failed or will, and deletes the subject's. Gives the position after which
 * more may follow, which is an import's id and a row's number, or null. Must run before the applications are erased.
 */
export async function eraseFailedRows(
  db: Db,
  subject: Subject,
  keyring: Keyring,
  after: string | null,
): Promise<string | null> {
  const [next] = await query<{ importId: string; number: number }>(
    db,
    `SELECT import_id AS "importId", number FROM import_row WHERE (import_id, number) > ($1, $2)
     ORDER BY import_id, number LIMIT 1`,
    (after ?? firstPosition).split(' '),
  );
  if (!next) return null;
  const stored = await readStoredImport(db, next.importId);
  const { rows, lastSeen } = await failingRows(db, stored, keyring, next.number);
  const position = `${stored.id} ${lastSeen}`;
  if (rows.length === 0) return position;

  const identifiers = await identifiersOf(db, subject, keyring);
  const isTheirs = rowMatcher(identifiers);
  const theirs = rows.filter(
    ({ cells, errors }) => isTheirs(cells, stored.layout.columns) || quotesAny(errors, identifiers.slugs),
  );
  await deleteRows(db, stored, theirs);
  return position;
}
