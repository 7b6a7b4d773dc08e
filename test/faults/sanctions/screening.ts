import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Answer } from '../../cli/http.js';
import { newWord } from '../../sanctions/names.js';
import { eventually } from '../../support/eventually.js';
import type { Clients } from '../clients.js';
import type { Cluster } from '../cluster.js';
import { policy } from '../verifying.js';

// A screened seller names an owner, whom the next version of the list names too.

/** Every owner has this first name, by which a leak into a log or a history is found. */
const firstName = 'Zorbak';

/** An application whose owner is not listed yet. Null if it was refused. */
export async function submitWithOwner(clients: Clients): Promise<string | null> {
  const policyVersion = (await clients.send('PUT /admin/vendor/policy', clients.staff, policy)).body?.data?.version;
  if (!policyVersion) return null;
  const answers = { way: 'screened', owner: `${firstName} ${newWord()}` };
  const { status, id } = await clients.submit({ more: { answers, policyVersion } });
  return status === 201 ? id : null;
}

export const vendorWithOwner = (clients: Clients) =>
  eventually(async () => {
    const id = await submitWithOwner(clients);
    return id !== null && (await clients.approve(id)).status === 200 && id;
  });

/** Loads a version with every owner so far, as an operator would. Its screening starts within a second. */
export async function listAllOwners({ sql, folder, command }: Cluster): Promise<void> {
  const owners = await sql(
    `SELECT answers ->> 'owner' AS name FROM vendor_application WHERE answers ->> 'way' = 'screened'`,
  );
  const names = ['name', 'Nobody Whatever', ...owners.map(({ name }) => name)];
  await writeFile(join(folder, 'blocked.csv'), `${names.join('\n')}\n`);
  await command('sanctions load blocked blocked.csv');
}

/** A hit is dismissed twice at once, and a new seller's approval races its screening. */
export async function screenSellers(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const [hit] = (await clients.send('GET /admin/sanctions/hits?state=open&limit=1')).body?.data ?? [];
  if (hit) await Promise.all([clients.dismiss(hit), clients.dismiss(hit)]);
  const id = await submitWithOwner(clients);
  return id && chance('approve') < 0.7 ? [await clients.approve(id)] : [];
}
