import type { ReactNode } from 'react';
import type { Requirement } from '../../client/index.js';
import { Pill, type Tone } from '../components/notice.js';
import { Prose } from '../components/text.js';

export type ProblemCode = NonNullable<Requirement['problem']>['code'];

export const problemNames: Record<ProblemCode, string> = {
  unreadable: 'Cannot be read',
  incomplete: 'Incomplete',
  expired: 'Expired',
  mismatch: 'Does not match',
  wrong_kind: 'Wrong kind',
  other: 'Something else',
};

const states: Record<Requirement['state'], { label: string; tone: Tone }> = {
  due: { label: 'Missing', tone: 'warn' },
  provided: { label: 'To check', tone: 'info' },
  accepted: { label: 'Accepted', tone: 'good' },
  waived: { label: 'Waived', tone: 'neutral' },
  rejected: { label: 'Rejected', tone: 'bad' },
  expired: { label: 'Expired', tone: 'bad' },
};

export function isMissing({ state, required }: Requirement): boolean {
  return state === 'due' && required;
}

/** Whether the applicant has something to do about it. */
export function needsChange(standing: Requirement): boolean {
  return isMissing(standing) || standing.state === 'rejected' || standing.state === 'expired';
}

/** The reviewer's words, or ours where nobody had to say it. */
export function problemOf({ state, problem }: Requirement): string {
  if (problem) return problem.message;
  return state === 'expired' ? 'This document has expired.' : 'This is still missing.';
}

export function Problems({ requirements }: { requirements: Requirement[] }): ReactNode {
  const wrong = requirements.filter(needsChange);
  if (wrong.length === 0) return null;
  return (
    <ul className="rows panel" aria-label="What must change">
      {wrong.map((standing) => (
        <li key={standing.key}>
          <b>
            <bdi>{standing.label}</bdi>
          </b>
          <Prose>{problemOf(standing)}</Prose>
        </li>
      ))}
    </ul>
  );
}

export function StatePill({ standing }: { standing: Requirement }): ReactNode {
  if (standing.state === 'due' && !standing.required) return <Pill tone="neutral">Optional</Pill>;
  const { label, tone } = states[standing.state];
  return <Pill tone={tone}>{label}</Pill>;
}
