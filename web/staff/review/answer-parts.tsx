import type { ReactNode } from 'react';
import type { Requirement } from '../../../client/index.js';
import type { ProblemCode } from '../../answers/standing.js';
import { Pill, type Tone } from '../../components/notice.js';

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

export function StatePill({ standing }: { standing: Requirement }): ReactNode {
  if (standing.state === 'due' && !standing.required) return <Pill tone="neutral">Optional</Pill>;
  const { label, tone } = states[standing.state];
  return <Pill tone={tone}>{label}</Pill>;
}
