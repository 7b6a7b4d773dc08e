import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import express, { type RequestHandler, Router } from 'express';
import { offeredIn } from '../../domain/languages/catalogs.js';
import { languageFor, preferenceOf } from '../../domain/languages/preference.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { logoPath, serveLogo } from './logo.js';
import { fillPage, pageCatalogs } from './page.js';

const forever = 'public, max-age=31536000, immutable';
const endings = { br: '.br', gzip: '.gz' };
const compressedTypes: Partial<Record<string, string>> = {
  js: 'text/javascript; charset=utf-8',
  mjs: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  wasm: 'application/wasm',
};

/** A worker obeys the policy of its own script. So those that decode documents may compile WebAssembly, and no page may. */
const allowWasmInWorkers: RequestHandler = ({ params }, response, next) => {
  if (/\.worker\b/.test(String(params.name)))
    response.setHeader('Content-Security-Policy', "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
  next();
};

/** The build leaves compressed copies beside each script, style sheet and WebAssembly module. */
function precompressed(root: string): RequestHandler {
  return (request, response, next) => {
    const name = String(request.params.name);
    const type = compressedTypes[/^[\w.-]+\.(m?js|css|wasm)$/.exec(name)?.[1] ?? ''];
    const encoding = (['br', 'gzip'] as const).find((offer) => request.acceptsEncodings(offer));
    response.vary('Accept-Encoding');
    if (!type || !encoding) return next();
    const headers = {
      'Cache-Control': forever,
      'Content-Encoding': encoding,
      'Content-Type': type,
    };
    response.sendFile(name + endings[encoding], { root, headers, acceptRanges: false }, (error) => {
      const { status, code } = (error ?? {}) as { status?: number; code?: string };
      if (error && code !== 'ECONNABORTED' && !response.headersSent) next(status === 404 ? undefined : error);
    });
  };
}

/** Serves the built web app. Every address under /app is its one page, except the assets, whose names hold a hash. */
export function pagesRouter(root: string, settings: Settings): Router {
  const { brand, languages } = settings;
  const assets = express.static(join(root, 'assets'), {
    fallthrough: false,
    redirect: false,
    setHeaders: (response) => response.setHeader('Cache-Control', forever),
  });
  return Router()
    .get('/', (_request, response) => {
      response.locals.route = '/';
      response.redirect('/app');
    })
    .use('/app', (_request, response, next) => {
      response.locals.route = '/app';
      next();
    })
    .get('/app/assets/:name', allowWasmInWorkers, precompressed(join(root, 'assets')))
    .use('/app/assets', assets)
    .get(logoPath, serveLogo(brand))
    .get('/app/messages/:language', ({ params }, response, next) =>
      offeredIn(languages).includes(params.language)
        ? response.json(pageCatalogs(languages, params.language))
        : next('router'),
    )
    .get('/app{/*page}', async (request, response) => {
      const language = languageFor(
        languages,
        preferenceOf(languages, (name) => request.get(name)),
      );
      response.type('html').send(fillPage(await readFile(join(root, 'index.html'), 'utf8'), settings, language));
    });
}
