import { type Outcome, outcomeSchema } from '../../domain/applications/decision.js';
import { Client, clientConfig } from '../connection/client.js';
import { requireOwnSession } from '../connection/pooler.js';
import { setTimeLimits } from '../connection/time-limits.js';

export const outcomeChannel = 'vendor_decision_outcome';

/** Hears outcomes on a connection of its own, and reconnects for as long as it takes. Returns how to stop. */
export function listenForOutcomes(
  url: string,
  heard: (decisionId: string, outcome: Outcome) => void,
): () => Promise<void> {
  let client: Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  async function listenUntilLost(): Promise<void> {
    const current = (client = new Client(clientConfig(url, 'vendor-onboarding listener', 10_000)));
    const lost = new Promise<unknown>((resolve) => current.on('error', resolve).on('end', () => resolve(null)));
    current.on('notification', ({ payload = '' }) => {
      const [decisionId = '', said] = payload.split(' ');
      const outcome = outcomeSchema.safeParse(said).data;
      if (outcome) heard(decisionId, outcome);
    });
    await current.connect();
    await requireOwnSession(current);
    await setTimeLimits(current);
    await current.query(`LISTEN ${outcomeChannel}`);
    await lost;
  }

  async function listen(): Promise<void> {
    // The pool meets the same faults, and reports them.
    await listenUntilLost().catch(() => undefined);
    if (stopped) return;
    void client?.end();
    retry = setTimeout(listen, 1_000);
  }

  void listen();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await client?.end();
  };
}
