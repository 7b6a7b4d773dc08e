import { applyMigrations, configuredKeyring, withDatabaseUrl } from '../database.js';

export function migrate(): Promise<void> {
  return withDatabaseUrl(async (url) => {
    const applied = await applyMigrations(url, await configuredKeyring());
    for (const name of applied) console.log(`Applied ${name}`);
    console.log('The database is up to date.');
  });
}
