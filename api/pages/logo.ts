import { createHash } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Brand } from '../../runtime/settings/brand.js';

export const logoPath = '/app/logo';

/** A file's address changes with its content, so that a browser may keep it. */
export function logoUrlOf({ logo }: Brand): string | null {
  if (!logo || 'url' in logo) return logo?.url ?? null;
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
