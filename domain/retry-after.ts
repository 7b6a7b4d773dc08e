/** Gives seconds. RFC 9110 allows whole seconds, or a date in one of three forms. Anything else gives NaN. */
export function parseRetryAfter(text: string, now: number): number {
  if (/^\d+$/.test(text)) return Number(text);
  // Date.parse would find a date even in "1.5", and take the form that names no zone for local time.
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return NaN;
  return Math.ceil((Date.parse(text.endsWith('GMT') ? text : `${text} GMT`) - now) / 1000);
}
