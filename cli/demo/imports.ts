import type { Db } from '../../db/database.js';
import { createKeyring } from '../../domain/keyring.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { describeRowError, readImport, startImport } from '../../services/imports/imports.js';
import { waitFor } from './waiting.js';

/** A CSV file as a German spreadsheet saves it. */
const sellers = `Unsere Händler;;;;;
Owner email;Business name;Owner language;External ID;You trade as;Website
demo-imported@example.com;Töpferei Grünwald;Deutsch;S-1001;company;toepferei.example
demo-imported-fr@example.com;Épicerie du Marché;fr;S-1002;individual;
demo-imported.example.com;Librería del Puerto;es;S-1003;company;
`;

/** Imports two sellers, whose invitations say in their own language what is due, and one row that fails. */
export async function addImportedSamples(db: Db, { encryptionKeys }: Settings): Promise<string[]> {
  const request = { name: 'sellers.csv', bytes: Buffer.from(sellers), dryRun: false, invite: true };
  const { id } = await db.transaction((tx) => startImport(tx, request, null, createKeyring(encryptionKeys)));
  const { created, errors } = await waitFor(
    'the import',
    () => readImport(db, id),
    ({ state }) => state === 'done',
  );
  return [
    `${created} sellers are vendors now. Their invitations are in the mail, in German and French.`,
    ...errors.map((error) => `Row ${error.row} failed. ${describeRowError(error)}`),
  ];
}
