import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { createClient } from 'vendor-onboarding/client';
import { answerEvent } from './answer.js';
import { createReceiver } from './receiver.js';
import { parseRegister, type Register } from './register.js';

function setting(name: string, fallback?: string): string {
  const value = process.env[name] || fallback;
  if (!value) throw new Error(`Set ${name}. The README says to what.`);
  return value;
}

async function readRegister(path: string | undefined): Promise<Register> {
  if (!path) throw new Error('Name the register, a CSV file, as the only argument.');
  try {
    return parseRegister(await readFile(path));
  } catch (error) {
    throw new Error(`The register ${path} cannot be used. ${(error as Error).message}`, { cause: error });
  }
}

async function main(): Promise<void> {
  const register = await readRegister(process.argv[2]);
  // The service repeats a delivery for three days, so the client need not repeat its calls.
  const client = createClient({
    baseUrl: setting('SERVICE_URL', 'http://127.0.0.1:3000'),
    apiKey: setting('SERVICE_KEY'),
    retries: 0,
  });
  const server = createReceiver(setting('WEBHOOK_SECRET'), (event) => answerEvent(client, register, event));
  const host = setting('CHECKER_HOST', '127.0.0.1');
  await once(server.listen(Number(setting('CHECKER_PORT', '4000')), host), 'listening');
  console.log(`Companies in the register: ${register.size}`);
  console.log(`Listening at http://${host}:${(server.address() as AddressInfo).port}/`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
