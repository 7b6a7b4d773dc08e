import { type ReactNode, useEffect, useState } from 'react';

const relative = new Intl.RelativeTimeFormat('en');
const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const minute = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });
const exact = new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'long' });

function describe(time: Date, now: number): string {
  const minutes = Math.round((time.getTime() - now) / 60_000);
  const hours = Math.round(minutes / 60);
  const days = Math.round(hours / 24);
  if (minutes === 0) return 'just now';
  if (Math.abs(minutes) < 60) return relative.format(minutes, 'minute');
  if (Math.abs(hours) < 24) return relative.format(hours, 'hour');
  return Math.abs(days) < 30 ? relative.format(days, 'day') : day.format(time);
}

/** Such as "3 hours ago", with the exact time on hover. */
export function Time({ at }: { at: string | Date }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 20_000);
    return () => clearInterval(timer);
  }, []);
  const time = new Date(at);
  return (
    <time dateTime={time.toISOString()} title={exact.format(time)} style={{ whiteSpace: 'nowrap' }}>
      {describe(time, now)}
    </time>
  );
}

/** For a deadline, where "in 14 days" is not enough. */
export function ExactTime({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={exact.format(new Date(at))}>
      {minute.format(new Date(at))}
    </time>
  );
}
