import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createSecureServer, type IncomingHttpHeaders, type ServerHttp2Stream } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { createChecker } from '../faults/checker.js';
import { connectClients } from '../faults/clients.js';
import { createCluster } from '../faults/cluster.js';

// The dev server has neither TLS nor permissions, so a gateway in front of it asks for what a managed cluster would.
const folder = mkdtempSync(join(tmpdir(), 'vendor-onboarding-gateway-'));
const [certPath, keyPath] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
execFileSync(
  'openssl',
  [
    ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-out', certPath, '-keyout', keyPath],
    ...['-subj', '/CN=temporal.test', '-addext', 'subjectAltName=DNS:temporal.test'],
    ...['-addext', 'basicConstraints=critical,CA:FALSE'],
  ],
  { stdio: 'pipe' },
);
const [cert, key] = [readFileSync(certPath), readFileSync(keyPath)];
const gateway = createSecureServer({ cert, key, ca: cert, requestCert: true }).listen(0, '127.0.0.1');
await once(gateway, 'listening');

const cluster = await createCluster({
  settings: {
    TEMPORAL_ADDRESS: `127.0.0.1:${(gateway.address() as AddressInfo).port}`,
    TEMPORAL_API_KEY: 'the-key',
    TEMPORAL_TLS_SERVER_NAME: 'temporal.test',
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: certPath,
    TEMPORAL_TLS_CLIENT_CERT_PATH: certPath,
    TEMPORAL_TLS_CLIENT_KEY_DATA: key.toString(),
    DECISION_WAIT: '40s',
  },
});

afterAll(async () => {
  await cluster.remove();
  gateway.close();
  rmSync(folder, { recursive: true });
});

const grpcStatus = { permissionDenied: 7, unauthenticated: 16 };

function refusalOf(headers: IncomingHttpHeaders): number | undefined {
  if (headers.authorization !== 'Bearer the-key') return grpcStatus.unauthenticated;
  return headers[':path']!.includes('OperatorService') ? grpcStatus.permissionDenied : undefined;
}

gateway.on('session', (session) => {
  const temporal = connect(`http://${cluster.temporalAddress}`).on('error', () => session.destroy());
  session.on('close', () => temporal.destroy());
  session.on('stream', (call: ServerHttp2Stream, headers) => {
    call.on('error', () => undefined);
    const refusal = refusalOf(headers);
    if (refusal)
      return call.respond({ 'content-type': 'application/grpc', 'grpc-status': refusal }, { endStream: true });

    const passed = temporal.request({ ...headers, ':scheme': 'http' }).on('error', () => call.destroy());
    call.on('close', () => passed.destroy()).pipe(passed);
    passed.on('response', (answer) => {
      if (call.closed) return;
      if (answer['grpc-status']) return call.respond(answer, { endStream: true });
      call.respond(answer, { waitForTrailers: true });
      passed.on('trailers', (trailers) => call.on('wantTrailers', () => call.sendTrailers(trailers))).pipe(call);
    });
  });
});

test('behind mTLS and an API key that may not register search attributes, runs work and the log says what to do', async () => {
  await cluster.start();
  const clients = await connectClients(cluster, 1);

  const { id } = await clients.submit();

  expect((await clients.approve(id)).status).toBe(200);
  await createChecker(cluster, clients.ledger).checkCaughtUp();
  await cluster.workers[0].prints(/temporal operator search-attribute create --namespace default --name VendorStage/);
}, 180_000);
