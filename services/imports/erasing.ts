import type { Db } from '../../db/database.js';
import { businessesOf, type ErasedBusiness } from '../../db/imports/erased-sellers.js';
import { findStoredImport } from '../../db/imports/imports.js';
import { deleteRows, failingRows, rowAfter } from '../../db/imports/rows.js';
import type { Subject } from '../../db/personal-data.js';
import { policyAt } from '../../db/policy/versions.js';
import { type Identifiers, rowMatcher } from '../../domain/imports/erased-sellers.js';
import type { RowError } from '../../domain/imports/import.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers } from '../../domain/policy/answers.js';
import { isRecord } from '../../domain/policy/types/answer-type.js';
import { typeOf } from '../../domain/policy/types/index.js';
import { erasedText } from '../../domain/privacy/erased.js';

// A row often failed because its address is wrong, so an erasure cannot find it by that. Its cells are encrypted, and
// are opened here to be compared.

async function identifyingAnswersOf(db: Db, business: ErasedBusiness, keyring: Keyring): Promise<string[]> {
  const { requirements } = await policyAt(db, business.policyVersion);
  const answers = openAnswers(business, business.applicationId, keyring);
  return requirements
    .filter((requirement) => requirement.unique || typeOf(requirement).isIdentifier)
    .map(({ key }) => answers[key])
    .map((answer) => (isRecord(answer) ? answer.value : answer))
    .filter((answer) => typeof answer === 'string');
}

async function identifiersOf(db: Db, subject: Subject, keyring: Keyring): Promise<Identifiers> {
  const businesses = (await businessesOf(db, subject)).filter(({ name }) => name !== erasedText);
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
  const next = await rowAfter(db, after);
  const stored = next && (await findStoredImport(db, next.importId));
  if (!stored) return null;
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
