const secrets: [RegExp, string][] = [
  [/\b([a-z][a-z0-9+.-]{0,20}:\/\/)[^\s/]*@/gi, '$1[credentials]@'],
  [/(:\/\/[^\s?]{1,500})\?[^\s"')]+/g, '$1?[query]'],
  [/(?:"[^"\n]{1,64}"|[^\s<>()[\]"',;:/\\@]{1,64})@[^\s<>()[\]"',;:/\\@]+/g, '[address]'],
  [/\b(Bearer|Basic) [\w.~+/=%-]{8,}/g, '$1 [token]'],
  [/((?:password|secret|token|api[_-]?key)"?\s?[=:]\s?)(?:"[^"]*"|[^\s,;&]+)/gi, '$1[secret]'],
  // A long run of token characters, unless it is a UUID or a snake_case name, which logs need.
  [/(?<![\w-])(?![\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b)(?=[\w-]*(?:\d|[A-Z]{2}))[\w-]{24,}/g, '[token]'],
];

/** Free text from a library or a server, without mail addresses, URL credentials and tokens. */
export function redact(text: string): string {
  return secrets.reduce((safe, [pattern, mask]) => safe.replace(pattern, mask), text.slice(0, 2_000));
}

export interface SafeError {
  type: string;
  message: string;
  code?: string | number;
  stack?: string;
  cause?: SafeError;
}

function messageOf(error: Error, code: unknown): string {
  // Node gives an empty message when every address of a host refuses.
  const message = error.message || String((error as AggregateError).errors?.[0]?.message ?? '');
  // Postgres's data exceptions (class 22) and JSON.parse quote the offending input.
  const quotesInput =
    /^22[0-9A-Z]{3}$/.test(String(code)) || (error.name === 'SyntaxError' && message.includes('JSON'));
  return redact(quotesInput ? message.replace(/".*"/s, '"[value]"') : message);
}

/** Copies only known fields, because drivers attach rows, parameters, SQL and recipients to their errors. */
export function safeError(thrown: unknown, depth = 0): SafeError {
  const error = thrown as (Error & { code?: unknown }) | null | undefined;
  if (typeof error?.message !== 'string') {
    return { type: typeof thrown, message: typeof thrown === 'string' ? redact(thrown) : '' };
  }
  const { code, cause } = error;
  const frames = String(error.stack ?? '')
    .replace(error.message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return {
    type: error.name && error.name !== 'Error' ? error.name : (error.constructor?.name ?? 'Error'),
    message: messageOf(error, code),
    ...(typeof code === 'string' || typeof code === 'number' ? { code } : {}),
    ...(frames.length > 0 ? { stack: frames.join('\n') } : {}),
    ...(cause && depth < 3 ? { cause: safeError(cause, depth + 1) } : {}),
  };
}
