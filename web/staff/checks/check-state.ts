import type { Check, ListedApplication } from '../../../client/index.js';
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

export const failureNames: Record<NonNullable<Check['code']>, string> = {
  not_found: 'Number not found',
  inactive: 'Business not active',
  name_mismatch: 'Name does not match',
  listed: 'Sanctions hit',
};

const registerNames: Record<Exclude<Check['provider'], 'external' | undefined>, string> = {
  vies: 'VIES',
  'companies-house': 'Companies House',
  'french-register': 'French register',
  sanctions: 'Name screening',
};

/** Undefined where a program of the marketplace answers the check. */
export function registerOf({ provider = 'external' }: Pick<Check, 'provider'>): string | undefined {
  return provider === 'external' ? undefined : registerNames[provider];
}

export const isScreening = ({ provider }: Pick<Check, 'provider'>): boolean => provider === 'sanctions';

export const hasResult = ({ state }: Check): boolean => state === 'passed' || state === 'failed';

/** Whether a request waits for its answer. A vendor's check can have a result and be open. */
export function isOpen({ state, isAskedAgain }: Check): boolean {
  return state === 'pending' || isAskedAgain === true;
}

/** Approval gives an open request to the vendor, where it is answered. The application's copy stays pending. */
export function isHandedOver({ state, reads }: Check, status: ListedApplication['status']): boolean {
  return status === 'approved' && state === 'pending' && reads !== undefined;
}

export const handedOver: CheckDisplay = { label: 'Handed to the vendor', tone: 'neutral' };

/** A pending check of a finished application is not shown as awaited. */
export function displayOfCheck({ state, overruled }: Check, isFinished: boolean): CheckDisplay {
  if (overruled) return { label: 'Overruled', tone: 'warn' };
  return state === 'pending' && isFinished ? { label: 'Not answered', tone: 'neutral' } : checkStates[state];
}

/** The sanctions lists that the check has yet to be screened against. It cannot pass until there is none. */
export function listsLeft({ lists = [], screenedAgainst = [] }: Check): string[] {
  return lists.filter((name) => screenedAgainst.every(({ list }) => list !== name));
}
