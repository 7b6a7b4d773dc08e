import type { ReactNode } from 'react';
import type { PolicyRequirement, Requirement } from '../../client/index.js';
import { en } from '../../domain/languages/messages/en.js';
import { Prose } from '../components/text.js';
import { t, translateStored } from '../languages/translate.js';
import { textOf } from './form.js';

export type ProblemCode = NonNullable<Requirement['problem']>['code'];

export function isMissing({ state, required }: Requirement): boolean {
  return state === 'due' && required;
}

/** Whether the applicant has something to do about it. */
export function needsChange(standing: Requirement): boolean {
  return isMissing(standing) || standing.state === 'rejected' || standing.state === 'expired';
}

/** The reason for a rejection, or our own words for an answer that is missing or has expired. */
export function problemOf({ state, problem }: Requirement): string {
  if (problem) return translateStored(problem);
  return state === 'expired' ? t('problem.expired') : t('problem.missing');
}

/** The virus scan rejects an answer as a reviewer does, but always in these words. */
const scanFindings = [en['server.file.virusFound'], en['server.file.unscannableFound']];

/** Says who wrote the message about an answer. */
export function headingOf(message: string): string {
  return t(scanFindings.some((finding) => message.startsWith(finding)) ? 'problem.scanSays' : 'problem.reviewerSays');
}

interface ProblemsProps {
  requirements: Requirement[];
  /** Has the labels in other languages. */
  form?: PolicyRequirement[];
}

export function Problems({ requirements, form }: ProblemsProps): ReactNode {
  const wrong = requirements.filter(needsChange);
  if (wrong.length === 0) return null;
  return (
    <ul className="rows panel" aria-label={t('problem.list')}>
      {wrong.map((standing) => (
        <li key={standing.key}>
          <b>
            <bdi>{textOf(form?.find(({ key }) => key === standing.key)?.label ?? standing.label)}</bdi>
          </b>
          <Prose>{problemOf(standing)}</Prose>
        </li>
      ))}
    </ul>
  );
}
