import { type Outcome, outcomeSchema } from '../../domain/applications/decision.js';
import { Client, clientConfig } from '../connection/client.js';
import { requireOwnSession } from '../connection/pooler.js';
import { setTimeLimits } from '../connection/time-limits.js';

export const outcomeChannel = 'vendor_decision_outcome';

/** LISTENs for decisions' outcomes on its own connection, and reconnects without limit. Gives the function that stops it. */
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
    // The error is not logged here, since the pool meets the same one and reports it.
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
