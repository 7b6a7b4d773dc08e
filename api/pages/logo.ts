import { createHash } from 'node:crypto';
import type { RequestHandler } from 'express';
import { paletteOf } from '../../runtime/brand-colors.js';
import type { Brand } from '../../runtime/settings/brand.js';

export const logoPath = '/app/logo';

/** Our own mark, for a marketplace that has given a colour and no logo. */
function markIn(color: string): string {
  const { fill, text, lightEdge } = paletteOf(color).button;
  const svg = [
    '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" stroke-linecap="round" stroke-linejoin="round" viewBox="0 0 24 24">',
    `<rect x=".5" y=".5" width="23" height="23" rx="6" fill="${fill}" stroke="${lightEdge}"/>`,
    `<path d="m6.5 11.5 4 5.5 7-10" fill="none" stroke="${text}" stroke-width="2.4"/></svg>`,
  ];
  return `data:image/svg+xml,${encodeURIComponent(svg.join(''))}`;
}

/** A file's address changes with its content, so that a browser may keep it. */
export function logoUrlOf({ logo, color }: Brand): string | null {
  if (!logo) return color && markIn(color);
  if ('url' in logo) return logo.url;
  return `${logoPath}?v=${createHash('sha256').update(logo.bytes).digest('hex').slice(0, 12)}`;
}

/** What `img-src` must add: that one image, and nothing else of its host. */
export function logoSources({ logo }: Brand): string[] {
  if (!logo || !('url' in logo)) return [];
  const { origin, pathname } = new URL(logo.url);
  return [origin + pathname.replace(/[^\w/.~%-]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)];
}

export function serveLogo({ logo }: Brand): RequestHandler {
  return (_request, response, next) => {
    if (!logo || 'url' in logo) return next('router');
    // An SVG that is opened by itself could otherwise run script as our origin.
    response.setHeader(
      'Content-Security-Policy',
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
    );
    response.setHeader('Cache-Control', 'public, max-age=86400').type(logo.type).send(logo.bytes);
  };
}
