import { expect, test } from '@jest/globals';
import { openApiDocument } from '../../api/openapi/document.js';
import { breaksBetween } from './openapi-breaks.js';

const json = JSON.stringify(openApiDocument());

function breaksAfter(change: (parts: any) => unknown) {
  const document = JSON.parse(json);
  const { paths, webhooks, components } = document;
  const reject = paths['/admin/vendor/applications/{id}/reject'].post;
  const body = reject.requestBody.content['application/json'].schema;
  change({ paths, webhooks, reject, body, ...components.securitySchemes, ...components.schemas });
  return breaksBetween(JSON.parse(json), document);
}

const listOf = ({ get }) => get.responses[200].content['application/json'].schema.properties.data;
const without = (list: string[], item: string) => list.splice(list.indexOf(item), 1);

test.each<[string, (parts: any) => unknown]>([
  ['route /healthz is gone', ({ paths }) => delete paths['/healthz']],
  ['/vendor/profile patch is gone', ({ paths }) => delete paths['/vendor/profile'].patch],
  ['webhook vendor.updated is gone', ({ webhooks }) => delete webhooks['vendor.updated']],
  ['202 is gone', ({ reject }) => delete reject.responses[202]],
  ['Location is gone', ({ reject }) => delete reject.responses[202].headers.Location],
  ['header Idempotency-Key is gone', ({ reject }) => reject.parameters.pop()],
  ['query why is now required', ({ reject }) => reject.parameters.push({ in: 'query', name: 'why', required: true })],
  ['no longer takes apiKey', ({ reject }) => reject.security.pop()],
  ['apiKey has another name', ({ apiKey }) => (apiKey.name = 'X-Key')],
  ['items may now be anything', ({ paths }) => delete listOf(paths['/admin/vendors']).items],
  ['has another operationId', ({ reject }) => (reject.operationId = 'decline')],
  ['revision is gone', ({ body }) => delete body.properties.revision],
  ['revision is now required', ({ body }) => body.required.push('revision')],
  ['revision no longer takes null', ({ body }) => body.properties.revision.anyOf.pop()],
  ['reason has a stricter maxLength', ({ body }) => body.properties.reason.maxLength--],
  ['reason has a stricter pattern', ({ body }) => (body.properties.reason.pattern = '^a')],
  ['items recipient is gone', ({ Mail }) => delete Mail.properties.recipient],
  ['recipient is now optional', ({ Mail }) => without(Mail.required, 'recipient')],
  ['recipient may now be null', ({ Mail }) => (Mail.properties.recipient.type = ['string', 'null'])],
  ['state lacks failed', ({ Mail }) => without(Mail.properties.state.enum, 'failed')],
])('a break is named: %s', (message, change) => {
  expect(breaksAfter(change)).toContainEqual(expect.stringContaining(message));
});

test.each<[string, (parts: any) => unknown]>([
  ['a route', ({ paths }) => (paths['/new'] = paths['/healthz'])],
  ['an optional parameter', ({ reject }) => reject.parameters.push({ in: 'query', name: 'why' })],
  ['an optional request field', ({ body }) => (body.properties.why = { type: 'string' })],
  ['a wider type', ({ body }) => (body.properties.revision.anyOf[0].type = 'number')],
  ['a higher limit', ({ body }) => body.properties.reason.maxLength++],
  ['an answer field', ({ Mail }) => Mail.required.push('why') && (Mail.properties.why = { type: 'string' })],
  ['a value', ({ Mail }) => Mail.properties.state.enum.push('held')],
])('the document may gain %s', (_, change) => {
  expect(breaksAfter(change)).toEqual([]);
});

test('a field that becomes a union must keep its default', () => {
  const withForce = (schema: object) => {
    const document = JSON.parse(json);
    const { requestBody } = document.paths['/admin/vendor/applications/{id}/reject'].post;
    requestBody.content['application/json'].schema.properties.force = schema;
    return document;
  };
  const released = withForce({ type: 'boolean', default: false });
  const anyOf = [{ type: 'boolean' }, { type: 'string' }];
  expect(breaksBetween(released, withForce({ anyOf, default: false }))).toEqual([]);
  expect(breaksBetween(released, withForce({ anyOf, default: true }))).toEqual([
    expect.stringContaining('force has another default'),
  ]);
});
