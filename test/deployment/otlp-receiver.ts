import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { buffer } from 'node:stream/consumers';

export interface Span {
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  name: string;
  attributes: Record<string, unknown>;
}

function spansIn({ resourceSpans }): Span[] {
  const spans = resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans));
  const pair = ({ key, value }) => [key, Object.values(value)[0]];
  return spans.map((span) => ({ ...span, attributes: Object.fromEntries(span.attributes.map(pair)) }));
}

/** Takes OTLP on loopback. It keeps every request, and the spans of those in JSON. */
export async function startOtlpReceiver(protocol: string) {
  const requests: { path: string; headers: http.IncomingHttpHeaders; body: Buffer }[] = [];
  const spans: Span[] = [];
  async function receive(request, response) {
    const body = await buffer(request).catch(() => null);
    if (!body) return;
    requests.push({ path: request.url, headers: request.headers, body });
    response.setHeader('content-type', request.headers['content-type']);
    if (protocol === 'http/json') spans.push(...spansIn(JSON.parse(String(body))));
    if (protocol === 'grpc') response.addTrailers({ 'grpc-status': '0' });
    // An empty message, which gRPC frames in five bytes.
    response.end({ 'http/json': '{}', grpc: Buffer.alloc(5) }[protocol]);
  }
  const server = protocol === 'grpc' ? http2.createServer(receive) : http.createServer(receive);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
  };
  return { env, requests, spans, stop: () => void server.close() };
}
