import { Fragment, type ReactNode } from 'react';
import type { Check } from '../../../client/index.js';
import { Time } from '../../components/time.js';
import { isOpen, registerOf } from './check-state.js';

function timesOf(check: Check, isFinished: boolean): [string, string | null | undefined][] {
  const { state, requestedAt, checkedAt, dueAt, nextCheckAt } = check;
  const isAwaited = isOpen(check) && !isFinished;
  // A vendor keeps its last result through a later request, also when that times out.
  const isResultOlder = Boolean(checkedAt && requestedAt && checkedAt < requestedAt);
  const hasTimedOut = state === 'timed_out' || (isResultOlder && !isOpen(check) && !isFinished);
  return [
    ['Asked', isResultOlder ? null : requestedAt],
    ['Answered', checkedAt],
    ['Asked again', isResultOlder ? requestedAt : null],
    [hasTimedOut ? 'Timed out' : 'Times out', hasTimedOut || isAwaited ? dueAt : null],
    ['Next check', nextCheckAt],
  ];
}

/** Who is asked, and when each step was or will be. */
export function CheckTimes({ check, isFinished }: { check: Check; isFinished: boolean }): ReactNode {
  const register = registerOf(check);
  const times = timesOf(check, isFinished).flatMap(([label, at]) => (at ? { label, at } : []));
  return (
    <>
      {register}
      {times.map(({ label, at }, index) => (
        <Fragment key={label}>
          {(register || index > 0) && ' · '}
          {label} <Time at={at} />
        </Fragment>
      ))}
    </>
  );
}
