import { z } from 'zod';
import { describePermission } from '../../domain/accounts/permissions.js';
import { errorCodeSchema } from '../../domain/applications/decision.js';
import { fieldErrorSchema, messageParts } from '../../domain/fields.js';
import { isVendorAccess, vendorAccess } from '../active-vendor-id.js';
import { takesApiKeys } from '../routing/access.js';
import { type Access, type Route, takesIdempotencyKey } from '../routing/route.js';
import { idempotencyHeader } from '../routing/router.js';
import type { JsonSchema, SchemaRegistry } from './schemas.js';

const errorSchema = z
  .object({
    data: z.null(),
    message: z.string().describe('A sentence that names the cause.'),
    messageParts,
    statusCode: z.int(),
    errorCode: errorCodeSchema,
    errors: z.array(fieldErrorSchema).optional().describe('Every invalid field.'),
  })
  .meta({ id: 'Error' });

const failures = {
  400: ['BadRequest', '`VALIDATION_ERROR`: a field is invalid. `BAD_REQUEST`: the request cannot be read.'],
  401: ['Unauthorized', '`UNAUTHORIZED`: the session or API key is missing or has ended.'],
  403: ['Forbidden', '`FORBIDDEN`: the caller may not do this, or a cookie came from an untrusted origin.'],
  404: ['NotFound', '`NOT_FOUND`: there is no such record, or the id is malformed.'],
  409: [
    'Conflict',
    '`CONFLICT`: the state is wrong, or an idempotency key was reused. `UNIQUE_VIOLATION`: the slug is taken.',
  ],
  413: ['TooLarge', '`HTTP_413`: the body is too large.'],
  429: ['TooManyRequests', '`TOO_MANY_REQUESTS`: wait for the seconds in `Retry-After`.'],
  500: ['ServerError', '`DATABASE_ERROR` or `INTERNAL_SERVER_ERROR`.'],
} as const;

export function jsonContent(registry: SchemaRegistry, source: z.ZodType): object {
  const schema = registry.convert(source);
  return { 'application/json': { schema, example: registry.exampleOf(schema) } };
}

export function envelopeOf(data: z.ZodType, statusCode: number, metadata?: z.ZodType): z.ZodType {
  const message = z.string().meta({ examples: [statusCode < 400 ? 'Success' : 'Postgres is down.'] });
  return z.object({ data, message, statusCode: z.literal(statusCode), ...(metadata && { metadata }) });
}

export function failureResponses(registry: SchemaRegistry): object {
  const schema = registry.convert(errorSchema);
  const responses = Object.entries(failures).map(([status, [name, description]]) => {
    const [, errorCode, cause = 'The database could not serve the request.'] =
      /`(\w+)`(?:: ([^.]+\.))?/.exec(description) ?? [];
    const message = cause.charAt(0).toUpperCase() + cause.slice(1);
    const example = { data: null, message, statusCode: Number(status), errorCode };
    return [name, { description, content: { 'application/json': { schema, example } } }];
  });
  return Object.fromEntries(responses) as object;
}

function describeAccess(access: Access): string {
  if (access === 'anyone') return 'no sign-in';
  if (access === 'user') return 'a signed-in user';
  if (access === 'applicant') return 'a signed-in user, whose address is verified if `REQUIRE_VERIFIED_EMAIL` is on';
  if (isVendorAccess(access)) return vendorAccess[access].needs;
  return `the permission \`${describePermission(access.permission)}\``;
}

function parametersOf(registry: SchemaRegistry, location: string, fields: z.ZodType | undefined): object[] {
  const { properties = {} } = fields ? registry.convert(fields) : {};
  return Object.entries(properties).map(([name, field]) => {
    const { description, ...schema } = field as JsonSchema;
    return { name, in: location, required: location === 'path', description, schema };
  });
}

function successesOf(registry: SchemaRegistry, route: Route): Record<number, object> {
  if ('stream' in route && route.download) {
    const { description, types } = route.download;
    const bytes = { schema: { type: 'string', format: 'binary' }, example: '…' };
    return { 200: { description, content: Object.fromEntries(types.map((type) => [type, bytes])) } };
  }
  if ('stream' in route) {
    const csv = { schema: { type: 'string' }, example: 'id,businessName,slug,…' };
    return { 200: { description: 'UTF-8 with a byte order mark.', content: { 'text/csv': csv } } };
  }
  const accepted = {
    description:
      ('accepted' in route && route.accepted) ||
      'The decision is stored and will be carried out. The application is still pending.',
    headers: { Location: { description: 'Where to read the outcome.', required: true, schema: { type: 'string' } } },
  };
  const [statuses = [200], metadata] = route.method === 'get' ? [undefined, route.metadata] : [route.statuses];
  const responses = statuses.map((status) => {
    const content = jsonContent(registry, envelopeOf(route.returns, status, metadata));
    return [status, { description: 'Success.', ...(status === 202 && accepted), content }];
  });
  return Object.fromEntries(responses) as Record<number, object>;
}

function failuresOf({ method, path, body, errors = [] }: Route): Record<number, object> {
  const statuses: (keyof typeof failures)[] = [400, 401, 403, 500, ...errors];
  if (path.includes(':')) statuses.push(404);
  if (method !== 'get') statuses.push(409);
  if (body) statuses.push(413);
  return Object.fromEntries(
    statuses.map((status) => [status, { $ref: `#/components/responses/${failures[status][0]}` }]),
  );
}

function requestBodyOf(registry: SchemaRegistry, { documented, body: parsed }: Route): object | undefined {
  if (documented?.multipart) {
    const media = { schema: registry.convert(documented.multipart) };
    return { required: true, content: { 'multipart/form-data': media } };
  }
  const body = documented?.body ?? parsed;
  return body && { required: !body.safeParse({}).success, content: jsonContent(registry, body) };
}

export function operationOf(registry: SchemaRegistry, route: Route, tag: string): object {
  const { id, summary, description, access, path, documented } = route;
  const pathFields = [...path.matchAll(/:(\w+)/g)].map(([, name]) => [name, z.string()]);
  return {
    operationId: id,
    tags: [tag],
    summary,
    description: [description, `Needs ${describeAccess(access)}.`].filter(Boolean).join('\n\n'),
    'x-permission':
      typeof access === 'object' ? describePermission(access.permission) : access.replace('applicant', 'user'),
    security: [
      { session: [] },
      { bearer: [] },
      ...(takesApiKeys(access) ? [{ apiKey: [] }] : []),
      ...(access === 'anyone' ? [{}] : []),
    ],
    parameters: [
      ...parametersOf(registry, 'path', route.params ?? z.object(Object.fromEntries(pathFields))),
      ...parametersOf(registry, 'query', documented?.query ?? route.query),
      ...parametersOf(registry, 'header', takesIdempotencyKey(route) ? idempotencyHeader : undefined),
    ],
    requestBody: requestBodyOf(registry, route),
    responses: { ...successesOf(registry, route), ...failuresOf(route) },
  };
}
