import type { Db } from '../../db/database.js';
import { lockOwnFiles, scansOf } from '../../db/files/attachments.js';
import type { FieldError } from '../../domain/errors.js';
import { hasFailedScan, scanProblems } from '../../domain/files/file.js';
import { sentence } from '../../domain/languages/message.js';
import { answerError, documentsIn, type Reading } from '../../domain/policy/answers.js';
import type { RequirementStatus } from '../../domain/policy/requirement.js';
import type { Evidence } from '../../domain/review/assess.js';

type NewAnswers = Pick<Reading, 'changed' | 'answers'>;

export function newFilesOf({ changed, answers }: NewAnswers): { key: string; path: FieldError['path']; id: string }[] {
  return changed.flatMap((requirement) =>
    documentsIn(requirement, answers).flatMap(({ path, fileIds }) =>
      fileIds.map((id, index) => ({ key: requirement.key, path: [...path, 'fileIds', index], id })),
    ),
  );
}

const whyUnusable = {
  infected: sentence('server.file.virus'),
  unscannable: scanProblems.unscannable,
};

/** A file must be the user's own, unless it is among those already `held`. */
export async function fileErrors(
  db: Db,
  userId: string,
  reading: NewAnswers,
  held: string[] = [],
): Promise<FieldError[]> {
  const named = newFilesOf(reading).filter(({ id }) => !held.includes(id));
  if (named.length === 0) return [];
  const own = await lockOwnFiles(
    db,
    userId,
    named.map(({ id }) => id),
  );
  return named.flatMap(({ key, path, id }) => {
    const scan = own.find((file) => file.id === id)?.scan;
    if (scan && !hasFailedScan(scan)) return [];
    const message = scan ? whyUnusable[scan] : sentence('server.file.gone');
    return answerError(key, { path, ...message, code: 'invalid_value' });
  });
}

const whyNot = {
  due: 'has no answer',
  rejected: 'was rejected',
  expired: 'has expired',
  pending: 'has a file that is still being scanned for viruses',
  infected: 'has a file that holds a virus',
  unscannable: 'has a file that could not be scanned for viruses',
};

export function errorAbout({ key, label }: RequirementStatus, code: string): FieldError {
  return { path: ['answers', key], code, message: `"${label}" ${whyNot[code as keyof typeof whyNot]}.` };
}

/** Nobody can have seen a file that has not passed the scanner, so nobody may accept it. */
export async function unseenFileErrors(
  db: Db,
  evidence: Pick<Evidence, 'applicable' | 'answers'>,
  requirements: RequirementStatus[],
): Promise<FieldError[]> {
  const files = requirements.flatMap((status) =>
    evidence.applicable
      .filter(({ key }) => key === status.key)
      .flatMap((requirement) => documentsIn(requirement, evidence.answers))
      .flatMap(({ fileIds }) => fileIds.map((id) => ({ id, status }))),
  );
  if (files.length === 0) return [];
  const scans = await scansOf(
    db,
    files.map(({ id }) => id),
  );
  const unseen = files.flatMap(({ id, status }) => {
    const scan = scans.get(id);
    return scan && (scan === 'pending' || hasFailedScan(scan)) ? [[status.key, errorAbout(status, scan)] as const] : [];
  });
  return [...new Map(unseen).values()];
}
