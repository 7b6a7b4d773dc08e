import type { Server } from 'node:http';

const limitMs = 30_000;

/** Gives the function that closes the server once its running requests are answered. */
export function drainable(server: Server): () => Promise<void> {
  let running = 0;
  let draining = false;
  server.prependListener('request', (_request, response) => {
    running += 1;
    response.once('close', () => (running -= 1));
    if (draining) response.setHeader('Connection', 'close');
  });

  return async () => {
    draining = true;
    const giveUpAt = Date.now() + limitMs;
    // To Node, a connection that a browser opened ahead of need is not idle, and would hold the server open.
    const sweep = setInterval(() => {
      if (running === 0 || Date.now() > giveUpAt) server.closeAllConnections();
      else server.closeIdleConnections();
    }, 100);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(sweep);
  };
}
