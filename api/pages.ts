import { join } from 'node:path';
import express, { Router } from 'express';

/** Serves the built web app. Every address under /app is its one page, except the assets, whose names hold a hash. */
export function pagesRouter(root: string): Router {
  const assets = express.static(join(root, 'assets'), {
    fallthrough: false,
    redirect: false,
    setHeaders: (response) => response.setHeader('Cache-Control', 'public, max-age=31536000, immutable'),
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
    .use('/app/assets', assets)
    .get('/app{/*page}', (_request, response) => response.sendFile('index.html', { root }));
}
