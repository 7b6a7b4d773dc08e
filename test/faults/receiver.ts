import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

export interface Posted {
  id: string;
  type: string;
}

/** A webhook receiver that adds each event to `posted`. */
export async function startReceiver(port: number, posted: Posted[]) {
  const server = createServer((request, response) => {
    json(request).then(
      (event) => {
        posted.push(event as Posted);
        response.end();
      },
      () => response.destroy(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
