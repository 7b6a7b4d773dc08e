import { randomInt } from 'node:crypto';
import { tryPort } from '../../runtime/ports.js';

// Jest's main process and its three workers each count up in a range of their own.
const range = Number(process.env.JEST_WORKER_ID ?? 0) % 4;
let nextPort = 10_000 + range * 5_000 + randomInt(4_000);

/** Below the range that the system hands out, so that no socket takes a server's port before it starts or while it is down. */
export async function quietPort(): Promise<number> {
  return tryPort(nextPort++).catch(quietPort);
}
