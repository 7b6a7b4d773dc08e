import { createServer, type AddressInfo } from 'node:net';

export const loopback = '127.0.0.1';

/** Listens for a moment and gives the port. Rejects with the system's error if the address cannot be bound. */
export function tryPort(port: number, host: string = loopback): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().once('error', reject);
    server.listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      server.close(() => resolve(bound));
    });
  });
}

/** The preferred port if it is free, else one that the system picks. */
export function freePort(preferred = 0): Promise<number> {
  return tryPort(preferred).catch(() => tryPort(0));
}
