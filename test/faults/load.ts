import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer } from '../cli/http.js';
import { contestDecision } from './appeals/contesting.js';
import { watchVendors } from './checks/watching.js';
import type { Clients } from './clients.js';
import { approveTwice, checkAndRule } from './ruling.js';
import { screenSellers } from './sanctions/screening.js';
import { liveAsVendor } from './vendors/living.js';
import { verifyTrader } from './verifying.js';

/** A number from 0 up to 1 that depends only on its arguments, and so not on how the clients interleave. */
export function seededRandom(...seed: unknown[]): number {
  return createHash('sha256').update(seed.join('/')).digest().readUInt32BE() / 2 ** 32;
}

const clientsAtOnce = 4;
export const mostClients = 12;

/** Bounds the load, which would otherwise spin on a dead API. */
const thinkingTime = 300;

/** One applicant's way, and the answers to its last step. A step that fails is not repeated, and the next is tried. */
async function scenario(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  if (chance('watched') < 0.12) return watchVendors(clients, chance);
  if (chance('screened') < 0.1) return screenSellers(clients, chance);
  if (chance('appealed') < 0.2) return contestDecision(clients, chance);
  if (chance('vendor') < 0.2) return liveAsVendor(clients, chance);
  if (chance('trader') < 0.25) return verifyTrader(clients, chance);
  if (chance('ruled') < 0.3) return (chance('two') < 0.35 ? approveTwice : checkAndRule)(clients, chance);
  const slug = chance('contested') < 0.1 ? `contested-${Math.floor(chance('slug') * 10)}` : undefined;
  const { status, id, applicant } = await clients.submit({ slug });
  if (status !== 201) return [];

  if (chance('changes') < 0.2) {
    await clients.requestChanges(id);
    if (chance('amend') < 0.7) await clients.amend(id, applicant);
  }
  const ending = chance('ending');
  if (ending < 0.5) return [await clients.approve(id)];
  if (ending < 0.7) return [await clients.reject(id)];
  if (ending < 0.8) return Promise.all([clients.approve(id), clients.reject(id), clients.withdraw(id, applicant)]);
  return ending < 0.87 ? [await clients.withdraw(id, applicant)] : [];
}

/** `steadyClients` work all the time. The others join them only while `atFullRate` runs. */
export function createLoad(clients: Clients, seed: number, steadyClients = clientsAtOnce) {
  let begun = 0;
  let finished = 0;
  let wanted = false;
  let activeClients = steadyClients;
  let awaitsDecisions = true;
  let running: Promise<PromiseSettledResult<void>[]> = Promise.resolve([]);

  async function client(index: number): Promise<void> {
    while (wanted) {
      if (index >= activeClients) {
        await sleep(50);
        continue;
      }
      const number = begun++;
      for (const answer of await scenario(clients, (what) => seededRandom(seed, number, what))) {
        // Clients that never waited for a 202's outcome would bury a busy machine under a backlog that only grows.
        while (wanted && awaitsDecisions && (await clients.isOpen(answer))) await sleep(thinkingTime);
      }
      finished++;
      await sleep(thinkingTime * 2 * seededRandom(seed, number, 'pause'));
    }
  }

  return {
    scenarios: () => finished,
    /** Starts the load if it is not running. */
    async atFullRate(act: () => Promise<unknown>, clientCount = clientsAtOnce): Promise<void> {
      activeClients = clientCount;
      if (!wanted) {
        wanted = true;
        running = Promise.allSettled(Array.from({ length: mostClients }, (_, index) => client(index)));
      }
      await act().finally(() => (activeClients = steadyClients));
    },
    /** During an outage no outcome may come, and decisions are meant to pile up. */
    async withoutWaiting(act: () => Promise<void>): Promise<void> {
      awaitsDecisions = false;
      await act().finally(() => (awaitsDecisions = true));
    },
    async stop() {
      wanted = false;
      for (const result of await running) if (result.status === 'rejected') throw result.reason;
    },
  };
}
