import { createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { TokenMarks } from './bearer-tokens.js';

export interface TokenRules extends TokenMarks {
  secret: string;
  cookieName: string;
}

function tokenSignedIn(value: string, secret: string): string | undefined {
  const [, token, signature] = /^(\w+)\.((?:[A-Za-z0-9+/=]|%2B|%2F|%3D)+)$/.exec(value) ?? [];
  if (!token || !signature) return undefined;
  const given = Buffer.from(decodeURIComponent(signature));
  const expected = Buffer.from(createHmac('sha256', secret).update(token).digest('base64'));
  return given.length === expected.length && timingSafeEqual(given, expected) ? token : undefined;
}

/** The session token from a bearer header or our cookie, if it is genuine. Better-Auth judges any other request. */
export async function sessionTokenIn(
  { authorization, cookie = '' }: IncomingHttpHeaders,
  { secret, cookieName, isOfThisSecret }: TokenRules,
): Promise<string | undefined> {
  if (authorization) {
    const token = /^Bearer (\S+)$/.exec(authorization)?.[1] ?? '';
    if (/^\w+$/.test(token)) return (await isOfThisSecret(token)) ? token : undefined;
    return tokenSignedIn(token, secret);
  }
  const [named, ...others] = cookie.split(';').filter((each) => each.includes(cookieName));
  const isAlone = others.length === 0 && named?.trim().startsWith(`${cookieName}=`);
  return named && isAlone ? tokenSignedIn(named.trim().slice(cookieName.length + 1), secret) : undefined;
}
