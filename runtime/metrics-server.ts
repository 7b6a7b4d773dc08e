import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Metrics } from './metrics.js';

interface MetricsServerOptions {
  host: string;
  port: number;
  metrics: Metrics;
  /** The URL of the Temporal SDK's own metrics, in a process that has a worker. */
  sdkUrl: string | null;
}

/** Serves our metrics and the SDK's on one page, so that each process is one scrape target. */
export async function serveMetrics({
  host,
  port,
  metrics,
  sdkUrl,
}: MetricsServerOptions): Promise<{ stop(): Promise<void> }> {
  async function sdkMetrics(): Promise<string> {
    if (!sdkUrl) return '';
    const response = await fetch(sdkUrl, { signal: AbortSignal.timeout(2_000) });
    return response.ok ? response.text() : '';
  }

  metrics.watchProcess();
  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics')
      return void response.writeHead(404).end('Metrics are at /metrics.\n');
    Promise.all([metrics.render(), sdkMetrics().catch(() => '')]).then(
      (pages) =>
        response.writeHead(200, { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' }).end(pages.join('\n')),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), 'listening');
  return {
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
