import { type ReactNode, useEffect, useState } from 'react';
import { language, t } from '../languages/translate.js';

const formats = new Map<string, Intl.DateTimeFormat>();

/** In the page's language. A format is slow to make, and a list has many times. */
export function formatTime(time: Date | number, style: Intl.DateTimeFormatOptions): string {
  const name = language() + JSON.stringify(style);
  const format = formats.get(name) ?? new Intl.DateTimeFormat(language(), style);
  formats.set(name, format);
  return format.format(time);
}

const exactly = (time: Date): string => formatTime(time, { dateStyle: 'full', timeStyle: 'long' });

function describe(time: Date, now: number): string {
  const relative = new Intl.RelativeTimeFormat(language());
  const minutes = Math.round((time.getTime() - now) / 60_000);
  const hours = Math.round(minutes / 60);
  const days = Math.round(hours / 24);
  if (minutes === 0) return t('common.justNow');
  if (Math.abs(minutes) < 60) return relative.format(minutes, 'minute');
  if (Math.abs(hours) < 24) return relative.format(hours, 'hour');
  return Math.abs(days) < 30 ? relative.format(days, 'day') : formatTime(time, { dateStyle: 'medium' });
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
    <time dateTime={time.toISOString()} title={exactly(time)} style={{ whiteSpace: 'nowrap' }}>
      {describe(time, now)}
    </time>
  );
}

/** For a deadline, where "in 14 days" is not enough. */
export function ExactTime({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={exactly(new Date(at))}>
      {formatTime(new Date(at), { dateStyle: 'medium', timeStyle: 'short' })}
    </time>
  );
}
