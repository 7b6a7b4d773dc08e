import { isIP } from 'node:net';
import { parseDuration } from '../../domain/duration.js';
import type { Format } from './reader.js';

const hostName = /^\w([\w.-]*\w)?\.?$/;
const address = /[^\s<>@,]+@[^\s<>@,]+/.source;

export function matching(pattern: RegExp, expected: string): Format<string> {
  return { expected, parse: (text) => (pattern.test(text) ? text : undefined) };
}

export function listOf<Item>(text: string, parse: (item: string) => Item | undefined): Item[] | undefined {
  const items = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parse);
  return items.every((item) => item !== undefined) ? items : undefined;
}

function parseUrl(text: string, protocols: string[]): URL | undefined {
  const url = URL.parse(text);
  return url?.hostname && protocols.includes(url.protocol) ? url : undefined;
}

export const anyText: Format<string> = { expected: 'text', parse: (text) => text };

export const host: Format<string> = {
  expected: 'a host name or IP address without a port, such as 127.0.0.1 or 0.0.0.0',
  parse: (text) => (isIP(text) || hostName.test(text) ? text : undefined),
};

export function port(lowest: number): Format<number> {
  return {
    expected: `a port number from ${lowest} to 65535`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= 65_535 ? Number(text) : undefined,
  };
}

export function wholeNumber(lowest: number, highest: number): Format<number> {
  return {
    expected: `a whole number from ${lowest} to ${highest}`,
    parse: (text) => (/^\d+$/.test(text) && +text >= lowest && +text <= highest ? +text : undefined),
  };
}

export function hostAndPort(exampleHost: string, usualPort: number): Format<string> {
  return {
    expected: `host:port without a scheme, such as ${exampleHost}:${usualPort}`,
    parse(text) {
      const [, name, number = String(usualPort)] = /^(\[[\da-f:]+\]|[\w.-]+)(?::(\d+))?$/i.exec(text) ?? [];
      return name && port(1).parse(number) ? `${name}:${number}` : undefined;
    },
  };
}

const switches = new Map([
  ...['on', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['off', 'false', 'no', '0'].map((word) => [word, false] as const),
]);

export const onOrOff: Format<boolean> = {
  expected: 'on or off (or true or false)',
  parse: (text) => switches.get(text.toLowerCase()),
};

const levels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

export const logLevel: Format<string> = {
  expected: `one of ${levels.join(', ')}`,
  parse: (text) => levels.find((level) => level === text.toLowerCase()),
};

export function duration(shortest: string, longest: string): Format<number> {
  const [min = 0, max = 0] = [shortest, longest].map(parseDuration);
  return {
    expected: `a duration from ${shortest} to ${longest} with its unit (ms, s, m, h, d or w)`,
    parse(text) {
      const length = parseDuration(text);
      return length !== undefined && length >= min && length <= max ? length : undefined;
    },
  };
}

export const baseUrl: Format<string> = {
  expected: 'an http or https URL without credentials or a query',
  parse(text) {
    const url = parseUrl(text, ['http:', 'https:']);
    return url && url.href === url.origin + url.pathname ? url.href.replace(/\/+$/, '') : undefined;
  },
};

/** Its query may hold a token. */
export const fileUrl: Format<string> = {
  expected: 'the http or https URL of a file, without a user or password',
  secret: true,
  parse(text) {
    const url = parseUrl(text, ['http:', 'https:']);
    return url && !url.username && !url.password ? url.href : undefined;
  },
};

export const origin: Format<string> = {
  expected: 'an http or https URL without a path, such as https://vendors.example.com',
  parse(text) {
    const url = parseUrl(text, ['http:', 'https:']);
    return url && url.href === `${url.origin}/` && !text.includes('*') ? url.origin : undefined;
  },
};

export const origins: Format<string[]> = {
  expected: 'origins without a path or wildcard, separated by commas, such as https://shop.example.com',
  parse: (text) => listOf(text, origin.parse),
};

function proxyRange(item: string): string | undefined {
  if (['loopback', 'linklocal', 'uniquelocal'].includes(item)) return item;
  const [, ip = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(item) ?? [];
  return isIP(ip) && Number(bits) >= 1 && Number(bits) <= (isIP(ip) === 4 ? 32 : 128) ? item : undefined;
}

/** Express's `true` is not offered: it would let any client choose its own address. */
export const trustProxy: Format<false | number | string[]> = {
  expected: 'the number of proxies in front of the API, or their addresses or CIDR ranges separated by commas',
  parse(text) {
    if (/^(0|off|false|none)$/i.test(text)) return false;
    return /^\d{1,2}$/.test(text) ? Number(text) : listOf(text, proxyRange);
  },
};

function serverUrl(protocols: string[], example: string): Format<string> {
  return {
    expected: `a URL such as ${example}, with special characters in the password percent-encoded`,
    secret: true,
    parse(text) {
      // A Unix socket's URL names no host.
      const url = parseUrl(text.replace(/^(postgres\w*:\/\/(?:[^/]*@)?)\//, '$1socket/'), protocols);
      return url && !url.hash && !url.pathname.includes('@') ? text : undefined;
    },
  };
}

export const databaseUrl = serverUrl(['postgres:', 'postgresql:'], 'postgres://user:password@host:5432/database');
export const schemaName = matching(
  /^(?!pg_|information_schema$)[A-Za-z_][\w-]{0,62}$/,
  'the name of one schema, of up to 63 letters, digits and underscores, such as onboarding',
);
export const smtpUrl = serverUrl(['smtp:', 'smtps:'], 'smtp://user:password@host:587 or smtps://host:465');
export const email = matching(new RegExp(`^${address}\\.[^\\s<>@,]+$`), 'a mail address');
export const sender = matching(new RegExp(`^(${address}|[^<>]*<${address}>)$`), 'a mail address, or Name <address>');

export function secretText(shortest: number, longest: number): Format<string> {
  return {
    expected: `${shortest} to ${longest} characters`,
    secret: true,
    parse: (text) => (text.length >= shortest && text.length <= longest ? text : undefined),
  };
}

export const encryptionKeys: Format<string[]> = {
  expected: 'keys of 64 hex digits, separated by commas (make one with: openssl rand -hex 32)',
  secret: true,
  parse(text) {
    const keys = listOf(text, matching(/^[\da-f]{64}$/i, 'a key').parse);
    return keys?.length ? keys : undefined;
  },
};
