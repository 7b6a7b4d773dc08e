import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import escapeHtml from 'escape-html';
import { Router } from 'express';
import { productName } from '../../domain/languages/page-setup.js';
import { policyJsonSchema } from '../../domain/policy/policy.js';
import { openApiDocument } from './document.js';

// The build copies Swagger UI beside this file. The sources, which the tests run, have it as a dev dependency.
const swaggerFolder = ['swagger-ui', '../../node_modules/swagger-ui-dist']
  .map((path) => fileURLToPath(new URL(path, import.meta.url)))
  .find(existsSync);

const pageOf = (name: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · ${escapeHtml(name)}</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/docs/swagger-ui.css">
  </head>
  <body>
    <main id="reference"></main>
    <script src="/docs/swagger-ui-bundle.js"></script>
    <script src="/docs/start.js"></script>
  </body>
</html>`;

// Without validatorUrl: null, the page would send the document's address to a third party.
const startScript = `SwaggerUIBundle({ url: '/openapi.json', dom_id: '#reference', validatorUrl: null, deepLinking: true });`;

/** The OpenAPI document, its reference page from our own files, and the policy's JSON Schema. */
export function referenceRouter(marketplace: string | null): Router {
  let document: string | undefined;
  const router = Router();
  const serve = (path: string, type: string, content: () => string): unknown =>
    router.get(path, (_request, response) => {
      response.locals.route = path;
      response.type(type).send(content());
    });
  serve('/openapi.json', 'json', () => (document ??= JSON.stringify(openApiDocument())));
  serve('/policy.schema.json', 'json', () => JSON.stringify(policyJsonSchema()));
  serve('/docs', 'html', () => pageOf(marketplace ?? productName));
  serve('/docs/start.js', 'js', () => startScript);
  for (const file of ['swagger-ui.css', 'swagger-ui-bundle.js']) {
    router.get(`/docs/${file}`, (_request, response) => {
      response.locals.route = '/docs';
      response.setHeader('Cache-Control', 'no-cache').sendFile(file, { root: swaggerFolder });
    });
  }
  return router;
}
