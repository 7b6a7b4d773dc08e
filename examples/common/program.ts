import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Client, createClient } from 'vendor-onboarding/client';

// How an example reads its settings and starts.

export function setting(name: string, fallback?: string): string {
  const value = process.env[name] || fallback;
  if (!value) throw new Error(`Set ${name}. The README says to what.`);
  return value;
}

/** The service repeats a delivery for three days, so the client need not repeat its calls. */
export function connectToService(): Client {
  return createClient({
    baseUrl: setting('SERVICE_URL', 'http://127.0.0.1:3000'),
    apiKey: setting('SERVICE_KEY'),
    retries: 0,
  });
}

/** Listens where the settings `<prefix>_HOST` and `<prefix>_PORT` say, and gives that address. */
export async function listen(server: Server, prefix: string, defaultPort: number): Promise<string> {
  const host = setting(`${prefix}_HOST`, '127.0.0.1');
  await once(server.listen(Number(setting(`${prefix}_PORT`, String(defaultPort))), host), 'listening');
  return `http://${host}:${(server.address() as AddressInfo).port}/`;
}

/** It exits on an error, since a server that already listens would keep half a program running. */
export async function runProgram(main: () => Promise<void>): Promise<void> {
  await main().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
