import type { Client } from './client.js';

/** Keeps a lower limit that the operator has set, and passes over a setting that this version of Postgres lacks. */
const tighten = `
  SELECT set_config(name, ms, false) FROM pg_settings JOIN json_each_text($1) AS wanted (name, ms) USING (name)
  WHERE ms <> '0' AND setting::int NOT BETWEEN 1 AND ms::int`;

/** What a statement fails with at its `lock_timeout`. */
export const lockNotAvailable = '55P03';
const invalidParameterValue = '22023';

/** Sets server-side timeouts. If we only closed the socket, Postgres would keep waiting, and keep the connection's slot. */
export async function setTimeLimits(client: Client): Promise<void> {
  const limits = {
    statement_timeout: client.queryTimeoutMs,
    lock_timeout: client.lockTimeoutMs,
    // A process that hangs inside a transaction must not hold an application's lock for good.
    idle_in_transaction_session_timeout: 60_000,
  };
  // With this setting, Postgres checks during a statement whether the client has gone, and then ends the statement.
  const withClientCheck = { ...limits, client_connection_check_interval: 250 };
  await client.query(tighten, [withClientCheck]).catch((error: { code?: string }) => {
    // Postgres on Windows cannot do that.
    if (error.code !== invalidParameterValue) throw error;
    return client.query(tighten, [limits]);
  });
}
