import pg from 'pg';
import type { Outcome } from '../../domain/applications/decision.js';

export const outcomeChannel = 'vendor_decision_outcome';

/** Hears outcomes on a connection of its own, and reconnects for as long as it takes. Returns how to stop. */
export function listenForOutcomes(
  url: string,
  heard: (decisionId: string, outcome: Outcome) => void,
): () => Promise<void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  function connect(): void {
    const current = new pg.Client({
      connectionString: url,
      application_name: 'vendor-onboarding listener',
      connectionTimeoutMillis: 5_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    client = current;
    retry = undefined;
    const reconnect = (): void => {
      if (stopped || client !== current || retry) return;
      retry = setTimeout(connect, 1_000);
      void current.end();
    };
    current.on('error', reconnect).on('end', reconnect);
    current.on('notification', ({ payload = '' }) => {
      const [decisionId = '', outcome] = payload.split(' ');
      if (outcome === 'applied' || outcome === 'slug_taken') heard(decisionId, outcome);
    });
    current
      .connect()
      .then(() => current.query(`LISTEN ${outcomeChannel}`))
      .catch(reconnect);
  }

  connect();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await client.end();
  };
}
