import { applyMigrations, configuredKeyring, withDatabaseAddress } from '../database.js';

export function migrate(): Promise<void> {
  return withDatabaseAddress(async (address) => {
    const applied = await applyMigrations(address, await configuredKeyring());
    for (const name of applied) console.log(`Applied ${name}`);
    console.log('The database is up to date.');
  });
}
