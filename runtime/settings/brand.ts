import { readFileSync, statSync } from 'node:fs';
import { colord } from 'colord';
import * as format from './formats.js';
import type { Format, SettingReader } from './reader.js';

/** A logo is a file that we serve, or a URL on another host. */
export type Logo = { bytes: Buffer; type: string } | { url: string };

export interface Brand {
  name: string | null;
  logo: Logo | null;
  /** As `#rrggbb`. */
  color: string | null;
  replyTo: string | null;
}

const longestName = 100;

/** The logo is attached to every mail, so it must be small. */
const largestLogoBytes = 262_144;

const name: Format<string> = {
  expected: `a name of at most ${longestName} characters`,
  parse: (text) => ([...text].length <= longestName && !/\p{Cc}/u.test(text) ? text.normalize() : undefined),
};

const color: Format<string> = {
  expected: 'a colour of 3 or 6 hex digits, such as 0b7285 or "#0b7285"',
  parse: (text) => (/^#?([\da-f]{3}){1,2}$/i.test(text) ? colord(text.replace(/^#?/, '#')).toHex() : undefined),
};

const logoUrl: Format<Logo> = {
  expected: 'a file, or an http or https URL of at most 2000 characters with a host name and no credentials',
  parse(text) {
    const url = URL.parse(text);
    // A Content-Security-Policy can name no other host.
    const isUsable = url && /^https?:\/\/[a-z\d.-]+(:\d+)?\//.test(url.href) && url.href.length <= 2_000;
    return isUsable ? { url: url.href } : undefined;
  },
};

/** `file-type` is asynchronous and knows no SVG, so these signatures are matched against the bytes as Latin-1. */
const signatures = {
  'image/png': /^\x89PNG\r\n/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/svg+xml': /^(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>]/s,
};

function readLogoFile(path: string): Logo | string {
  try {
    const { size } = statSync(path);
    if (size > largestLogoBytes) return `has ${Math.ceil(size / 1_024)} KiB, over the limit of 256 KiB`;
    const bytes = readFileSync(path);
    const [type] = Object.entries(signatures).find(([, signature]) => signature.test(bytes.toString('latin1'))) ?? [];
    return type ? { bytes, type } : 'is not a PNG, JPEG, GIF, WebP or SVG image';
  } catch (error) {
    return `cannot be read (${(error as NodeJS.ErrnoException).code})`;
  }
}

function readLogo(reader: SettingReader): Logo | null {
  const place = reader.read('BRAND_LOGO', format.anyText);
  if (!place) return null;
  if (/^[a-z]{2,}:/i.test(place)) return reader.read('BRAND_LOGO', logoUrl) ?? null;
  const logo = readLogoFile(place);
  if (typeof logo !== 'string') return logo;
  reader.report('BRAND_LOGO', `the file ${place} ${logo}.`);
  return null;
}

export function readBrand(reader: SettingReader): Brand {
  return {
    name: reader.read('MARKETPLACE_NAME', name) ?? null,
    logo: readLogo(reader),
    color: reader.read('BRAND_COLOR', color) ?? null,
    replyTo: reader.read('MAIL_REPLY_TO', format.sender) ?? null,
  };
}
