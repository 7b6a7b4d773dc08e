import { z } from 'zod';
import { eventSchema, publishedEvents } from '../../domain/events/events.js';
import { livenessSchema, readinessSchema } from '../health.js';
import { resources } from '../routes/index.js';
import { envelopeOf, failureResponses, jsonContent, operationOf } from './operation.js';
import { createSchemaRegistry, type SchemaRegistry } from './schemas.js';

const description = [
  'A signed-in user applies to become a vendor, and a reviewer decides.',
  'Sign up and sign in through Better-Auth, at `/api/auth/sign-up/email` and `/api/auth/sign-in/email`.',
  'To try a call on the reference page, [sign in](/app) first, or give a session token or API key under Authorize.',
].join(' ');

const securitySchemes = {
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: 'better-auth.session_token',
    description: 'Set by signing in. Over HTTPS its name starts with `__Secure-`.',
  },
  bearer: { type: 'http', scheme: 'bearer', description: 'The `token` that signing in gives, or an API key.' },
  apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
};

function healthPaths(registry: SchemaRegistry): object {
  const answer = (meaning: string, schema: z.ZodType, status: number): object => ({
    [status]: { description: meaning, content: jsonContent(registry, envelopeOf(schema, status)) },
  });
  const probe = (operationId: string, summary: string, responses: object): object => ({
    get: { operationId, summary, tags: ['Health'], security: [], responses },
  });
  return {
    '/healthz': probe('getLiveness', 'See whether the process is alive', answer('It is.', livenessSchema, 200)),
    '/readyz': probe('getReadiness', 'See whether it can serve', {
      ...answer('It can. While it is degraded, decisions answer 202.', readinessSchema, 200),
      ...answer('Postgres is down, or lacks a migration.', readinessSchema, 503),
    }),
  };
}

function webhookPayloads(registry: SchemaRegistry): object {
  const schema = registry.convert(eventSchema);
  const parameters = Object.entries({
    'webhook-id': "The event's id, the same on every attempt.",
    'webhook-timestamp': 'When this attempt was made, in seconds since 1970.',
    'webhook-signature': 'One `v1,<base64>` for each secret in use, separated by spaces.',
  }).map(([name, meaning]) => ({
    name,
    in: 'header',
    required: true,
    description: meaning,
    schema: { type: 'string' },
  }));

  const payloads = Object.entries(publishedEvents).map(([type, summary]) => {
    const { data, ...event } = registry.exampleOf(schema) as z.infer<typeof eventSchema>;
    const { applicationId, application, vendorId, vendor } = data;
    const subject = type.includes('.application.') ? { application } : { vendorId, vendor };
    const example = { ...event, type, data: { applicationId, ...subject } };
    const post = {
      operationId: type,
      tags: ['Webhooks'],
      summary,
      security: [],
      parameters,
      requestBody: { required: true, content: { 'application/json': { schema, example } } },
      responses: { '2XX': { description: 'Delivered. Any other answer is tried again.' } },
    };
    return [type, { post }];
  });
  return Object.fromEntries(payloads) as object;
}

/** OpenAPI 3.1, from the same route table that serves requests. */
export function openApiDocument(): object {
  const registry = createSchemaRegistry();
  const paths: Record<string, Record<string, object>> = {};
  for (const { name, routes } of resources) {
    for (const route of routes) {
      (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[route.method] = operationOf(registry, route, name);
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Vendor onboarding', version: '1', description },
    servers: [{ url: '/' }],
    tags: [
      ...resources.map((resource) => ({ name: resource.name, description: resource.description })),
      { name: 'Health', description: 'For load balancers and operators. No sign-in is needed.' },
    ],
    paths: { ...paths, ...healthPaths(registry) },
    webhooks: webhookPayloads(registry),
    components: { responses: failureResponses(registry), schemas: registry.components, securitySchemes },
  };
}
