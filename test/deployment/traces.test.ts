import { randomBytes } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { business } from '../cli/http.js';
import { type Clients, connectClients } from '../faults/clients.js';
import { createCluster } from '../faults/cluster.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { type Span, startOtlpReceiver } from './otlp-receiver.js';

const receiver = await startOtlpReceiver('http/json');
const cluster = await createCluster({ settings: { DECISION_WAIT: '20s' } });
const [[api], [worker]] = [cluster.apis, cluster.workers];
let clients: Clients;

const writeEnvFile = (env: object) =>
  writeFile(
    join(cluster.folder, '.env'),
    Object.entries(env).map((pair) => `${pair.join('=')}\n`),
  );

beforeAll(async () => {
  await writeEnvFile({ ...receiver.env, OTEL_BSP_SCHEDULE_DELAY: 100 });
  await cluster.start();
  clients = await connectClients(cluster, 20);
}, 120_000);
afterAll(() => cluster.remove().then(receiver.stop));

/** A request from a caller that traces too. */
async function traced(request: string, token = '', body?: object, flags = '01') {
  const [method, path] = request.split(' ');
  const traceId = randomBytes(16).toString('hex');
  const traceparent = `00-${traceId}-${'c'.repeat(16)}-${flags}`;
  const headers = {
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
    origin: api.url,
    traceparent,
  };
  const response = await fetch(api.url + path, { method, headers, body: JSON.stringify(body) });
  return { traceId, status: response.status, data: ((await response.json()) as any).data };
}

const review = (id: string, action: string, body = {}) =>
  traced(`POST /admin/vendor/applications/${id}/${action}`, clients.staff, body);

function ancestry(span: Span | undefined): string[] {
  if (!span) return [];
  return [...ancestry(receiver.spans.find(({ spanId }) => spanId === span.parentSpanId)), span.name];
}

/** Waits for a span of this trace whose ancestors, from the request down, include these in this order. */
function expectPath({ traceId }: { traceId: string }, ...names: string[]) {
  const wanted = new RegExp(`^${names.join('(?: > .*)? > ')}$`);
  return eventually(() => {
    const paths = receiver.spans.filter((span) => span.traceId === traceId).map((span) => ancestry(span).join(' > '));
    expect(paths).toContainEqual(expect.stringMatching(wanted));
    return true;
  });
}

const linesOf = (role: string) =>
  cluster.launched
    .filter((each) => each.role === role)
    .flatMap(({ command }) => command.printed.stdout.split('\n').slice(0, -1))
    .map((line) => JSON.parse(line));

const reviewing = 'POST /admin/vendor/applications/:id';
const run = 'RunWorkflow:vendorApplication';

test("an approval's trace leads through the run to SQL, SMTP and the webhook, and its log line has its id", async () => {
  const submission = await traced('POST /vendor/applications', clients.newApplicant(), business('traced-bakery'));
  const approval = await review(submission.data.id, 'approve');

  await expectPath(submission, 'POST /vendor/applications', 'INSERT vendor_application');
  await expectPath(submission, 'POST /vendor/applications', 'StartWorkflow:vendorApplication', run);
  const toRun = [`${reviewing}/approve`, 'SignalWithStartWorkflow:vendorApplication', run];
  await expectPath(approval, ...toRun, 'RunActivity:provisionVendor', 'INSERT organization');
  await expectPath(approval, ...toRun, 'RunActivity:(try|send)Mail', 'SMTP send');
  await expectPath(approval, ...toRun, 'RunActivity:provisionVendor', 'POST webhook');

  const { headers } = cluster.posted.find(({ event }) => event.type === 'vendor.application.approved');
  expect(headers.traceparent).toContain(approval.traceId);
  const line = linesOf('api').find(({ trace_id }) => trace_id === approval.traceId);
  expect(receiver.spans.find(({ spanId }) => spanId === line.span_id).attributes).toMatchObject({
    'request.id': line.requestId,
    'application.id': submission.data.id,
    'http.response.status_code': 200,
  });
});

test("mail that the outbox hands over stays in its request's trace, also from Better-Auth", async () => {
  const sentBack = await review((await clients.submit()).id, 'request-changes', { message: 'More on the cakes.' });
  await expectPath(sentBack, `${reviewing}/request-changes`, 'RunWorkflow:mail', 'RunActivity:sendMail', 'SMTP send');

  const [{ email }] = await cluster.sql(`SELECT email FROM "user" LIMIT 1`);
  const reset = await traced('POST /api/auth/request-password-reset', '', { email });
  await expectPath(reset, 'POST /api/auth/request-password-reset', 'RunWorkflow:mail', 'SMTP send');
});

test('a decision that waits out Temporal keeps its trace, and so do the failures of its mail', async () => {
  const { id } = await clients.submit();
  await Promise.all([cluster.temporal.stop(), cluster.smtp.stop(), worker.stop('SIGTERM')]);
  const answer = review(id, 'reject', { reason: 'We do not sell bread.' });
  const hasFailed = ({ name, attributes }: Span) => name.startsWith('SignalWithStart') && attributes['error.type'];
  await eventually(() => receiver.spans.some(hasFailed));
  await cluster.temporal.start();
  await worker.start();
  const rejection = await answer;

  await eventually(() =>
    linesOf('worker').some((line) => line.trace_id === rejection.traceId && line.level === 'warn'),
  );
  await cluster.smtp.start();
  await expectPath(rejection, `${reviewing}/reject`, run, 'RunActivity:recordRejection', 'UPDATE vendor_decision');
  await expectPath(rejection, `${reviewing}/reject`, run, 'RunActivity:sendMail', 'SMTP send');
});

test("the caller's choice not to sample holds, and no span has personal data", async () => {
  const unsampled = await traced('POST /vendor/applications', clients.newApplicant(), business('unseen'), '00');
  for (const query of ['search=traced-bakery', 'businessName=Shop traced-bakery'])
    expect((await clients.send(`GET /admin/vendors?${encodeURI(query)}`)).body.data).toHaveLength(1);
  await clients.send('GET /no-such-route/traced-bakery');
  await clients.approve(unsampled.data.id);
  await Promise.all([api.stop('SIGTERM'), worker.stop('SIGTERM')]);

  const sent = Buffer.concat(receiver.requests.map(({ body }) => body)).toString();
  expect(sent).toContain('GET unmatched');
  expect(sent).not.toContain(unsampled.traceId);
  expect(sent.match(/example\.com|bakery|Shop |cakes|bread|555 0100|vok_|127\.0\.0\.1/gi)).toBeNull();
});

async function traceOneRequest(env: object) {
  await writeEnvFile(env);
  await api.start();
  const { traceId } = await traced('GET /admin/vendors', clients.staff);
  expect(await api.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  return traceId;
}

test.each([
  ['http/protobuf', '/v1/traces'],
  ['grpc', '/opentelemetry.proto.collector.trace.v1.TraceService/Export'],
])('a stop sends the last spans by %s, with the given headers', async (protocol, path) => {
  const other = await startOtlpReceiver(protocol);
  const traceId = await traceOneRequest({ ...other.env, OTEL_EXPORTER_OTLP_HEADERS: 'x-team=sellers' });
  other.stop();
  const request = other.requests.find(({ body }) => body.includes(Buffer.from(traceId, 'hex')));
  expect(request).toMatchObject({ path, headers: { 'x-team': 'sellers' } });
});

test('a collector that is down fails neither a request nor a stop', async () => {
  const traceId = await traceOneRequest({ OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await quietPort()}` });
  expect(linesOf('api').find(({ trace_id }) => trace_id === traceId)).toMatchObject({ status: 200 });
});

test('a header that gRPC refuses turns tracing off, and is not logged', async () => {
  const headers = { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc', OTEL_EXPORTER_OTLP_HEADERS: 'Authorization: Basic hunter2==' };
  await traceOneRequest({ ...receiver.env, ...headers });
  const { stdout } = cluster.launched.at(-1).command.printed;
  expect(stdout).toMatch(/Tracing is off.*OTEL_EXPORTER_OTLP_HEADERS/);
  expect(stdout).not.toContain('hunter2');
});

test('without the variables, a trace leaves nothing in a log, a row or a history', async () => {
  await rm(join(cluster.folder, '.env'));
  await cluster.start();
  const { traceId, data } = await traced('POST /vendor/applications', clients.newApplicant(), business('untraced'));
  await clients.approve(data.id);
  const handle = cluster.client.workflow.getHandle(`vendor-application/${data.id}`);
  await handle.result();

  expect(JSON.stringify(linesOf('api'))).not.toContain(traceId);
  expect(JSON.stringify(await handle.fetchHistory())).not.toContain('_tracer-data');
  const stored = await cluster.sql(`SELECT trace_parent FROM vendor_application WHERE id = $1`, [data.id]);
  expect(stored).toEqual([{ trace_parent: null }]);
});
