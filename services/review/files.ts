import type { Db } from '../../db/database.js';
import { lockOwnFiles, scansOf } from '../../db/files/attachments.js';
import type { FieldError } from '../../domain/errors.js';
import { hasFailedScan, scanProblems } from '../../domain/files/file.js';
import { sentence } from '../../domain/languages/message.js';
import { answerError, documentsIn, type Reading } from '../../domain/policy/answers.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { proposedFileIds, type Review } from '../../domain/review/review.js';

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
  return (await unusableAmong(db, userId, named)).map(({ key, id, ...error }) => answerError(key, error));
}

/** Each of these files that is not the user's own, or has failed its scan, with the error that says so. It locks the others. */
export async function unusableAmong<Named extends Pick<FieldError, 'path'> & { id: string }>(
  db: Db,
  userId: string,
  named: Named[],
): Promise<(Named & FieldError)[]> {
  const own = await lockOwnFiles(
    db,
    userId,
    named.map(({ id }) => id),
  );
  return named.flatMap((each) => {
    const scan = own.find((file) => file.id === each.id)?.scan;
    if (scan && !hasFailedScan(scan)) return [];
    const message = scan ? whyUnusable[scan] : sentence('server.file.gone');
    return { ...each, ...message, code: 'invalid_value' };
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

export function errorAbout(key: string, label: string, code: string): FieldError {
  return { path: ['answers', key], code, message: `"${label}" ${whyNot[code as keyof typeof whyNot]}.` };
}

/** Nobody can have seen a file that has not passed the virus scanner, so nobody may accept an answer that holds one. */
export async function scanErrors(db: Db, review: Review, keys: string[]): Promise<FieldError[]> {
  const requirements = review.applicable.filter(({ key }) => keys.includes(key));
  const fileIds = requirements.flatMap((requirement) => proposedFileIds(review, requirement));
  const scans = await scansOf(db, fileIds);
  return requirements.flatMap((requirement) => {
    const scan = proposedFileIds(review, requirement)
      .map((id) => scans.get(id))
      .findLast((each) => each && (each === 'pending' || hasFailedScan(each)));
    return scan ? errorAbout(requirement.key, inDefaultLanguage(requirement.label), scan) : [];
  });
}
