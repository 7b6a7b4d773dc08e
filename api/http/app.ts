import express, { type Express, type RequestHandler, type Router } from 'express';
import helmet from 'helmet';
import { englishRefusal } from '../../domain/errors.js';
import type { Logger } from '../../runtime/logger.js';
import type { Metrics } from '../../runtime/metrics.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { trustedOriginsOf } from '../auth/origins.js';
import { logoSources } from '../pages/logo.js';
import { type Connected, serveAuth } from './auth-routes.js';
import { cancelWhenClientLeaves } from './client-left.js';
import { allowTrustedOrigins, refuseForeignCookieWrites } from './cross-origin.js';
import { answerFailures, noSuchRoute } from './errors.js';
import { observeRequests, type RequestLogLevel } from './request-log.js';

export interface HttpDependencies {
  settings: Settings;
  logger: Logger;
  metrics: Pick<Metrics, 'observeRequest'>;
  routers: Router[];
  /** Throws until Postgres has been reached for the first time. */
  connected: Connected;
  requestLogLevel?: RequestLogLevel;
}

const maxUrlLength = 8_192;

export function createHttpApp(dependencies: HttpDependencies): Express {
  const { settings, logger, metrics, routers, connected, requestLogLevel = 'info' } = dependencies;
  const trusted = trustedOriginsOf(settings);
  const app = express();
  app.set('trust proxy', settings.trustProxy);
  app.set('query parser', false);
  app.set('etag', false);
  app.set('x-powered-by', false);

  app.use(observeRequests(logger, requestLogLevel, metrics), securityHeaders(settings), allowTrustedOrigins(trusted));
  app.use(limitUrl, refuseForeignCookieWrites(trusted), cancelWhenClientLeaves, serveAuth(settings, connected));
  for (const router of routers) app.use(router);
  app.use((_request, _response, next) => next(noSuchRoute()));
  app.use(answerFailures(logger));
  return app;
}

function securityHeaders({ publicUrl, brand }: Settings): RequestHandler {
  const https = publicUrl.startsWith('https:');
  const setHelmetHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:', ...logoSources(brand)],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
        ...(https && { upgradeInsecureRequests: [] }),
      },
    },
    // Without `includeSubDomains`, since the operator's other hosts may not have HTTPS.
    strictTransportSecurity: https && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
  return (request, response, next) => {
    response.setHeader('Cache-Control', 'no-store');
    setHelmetHeaders(request, response, next);
  };
}

const limitUrl: RequestHandler = ({ url }, _response, next) => {
  if (url.length <= maxUrlLength) return next();
  throw englishRefusal('BAD_REQUEST', `The URL is longer than the limit of ${maxUrlLength} characters.`);
};
