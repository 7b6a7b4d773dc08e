import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { eventually } from './eventually.js';

/** A webhook receiver on loopback. Replace `answer` to make it misbehave. */
export async function startReceiver() {
  const requests: { path: string; headers: Record<string, string>; body: string; event: any }[] = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    requests.push({
      path: request.url!,
      headers: request.headers as Record<string, string>,
      body,
      event: JSON.parse(body),
    });
    receiver.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as { port: number };
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    requests,
    answer: (response: ServerResponse): unknown => response.end('thanks'),
    /** The request at this position, once it has come. */
    request: (index: number) => eventually(() => requests[index] ?? null),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return receiver;
}
