import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { eventually } from './eventually.js';

export interface Posted {
  path: string;
  headers: Record<string, string>;
  body: string;
  event: any;
}

/** A webhook receiver on loopback, which adds each post to `requests`. Replace `answer` to make it misbehave. */
export async function startReceiver(wantedPort = 0, requests: Posted[] = []) {
  const server = createServer(async (request, response) => {
    // A sender that is killed leaves half a body.
    const body = await text(request).catch(() => null);
    if (body === null) return void response.destroy();
    const headers = request.headers as Record<string, string>;
    requests.push({ path: request.url!, headers, body, event: JSON.parse(body) });
    receiver.answer(response);
  });
  await once(server.listen(wantedPort, '127.0.0.1'), 'listening');
  const { port } = server.address() as { port: number };
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    requests,
    answer: (response: ServerResponse): unknown => response.end('thanks'),
    /** The request at this position, once it has come. */
    request: (index: number) => eventually(() => requests[index] ?? null),
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
  return receiver;
}
