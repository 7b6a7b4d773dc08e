import type { Check, StaffApplication } from '../../../client/index.js';
import type { Tone } from '../../components/notice.js';

interface CheckDisplay {
  label: string;
  tone: Tone;
}

export const checkStates: Record<Check['state'], CheckDisplay> = {
  pending: { label: 'Pending', tone: 'info' },
  passed: { label: 'Passed', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
  timed_out: { label: 'Timed out', tone: 'warn' },
};

/** A pending check of a finished application is not shown as awaited. */
export function displayOfCheck({ state, overruled }: Check, { status }: StaffApplication): CheckDisplay {
  if (overruled) return { label: 'Overruled', tone: 'warn' };
  return state === 'pending' && status !== 'pending' ? { label: 'Not answered', tone: 'neutral' } : checkStates[state];
}
