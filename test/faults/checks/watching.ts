import type { SampleFault } from '../../../cli/demo/sample-register.js';
import type { Answer } from '../../cli/http.js';
import { eventually } from '../../support/eventually.js';
import type { Clients } from '../clients.js';
import type { Cluster } from '../cluster.js';
import { policy } from '../verifying.js';
import { numberOf, slugOf, slugPrefix } from './register.js';

// A watched vendor is one whose VAT number the register is asked about every few seconds.

/** Older ones are closed, and none is added beyond `mostWatched`, so that the checks stay within the register's rate. */
const usuallyWatched = 5;
const mostWatched = 20;

interface Watched {
  id: string;
  applicationId: string;
  slug: string;
}

/** An application with this VAT number. Null if it was refused. */
export async function submitWithNumber(clients: Clients, vatId: string): Promise<string | null> {
  const policyVersion = (await clients.send('PUT /admin/vendor/policy', clients.staff, policy)).body?.data?.version;
  if (!policyVersion) return null;
  const more = { answers: { way: 'watched', vatId }, policyVersion };
  const { status, id } = await clients.submit({ slug: slugOf(vatId), more });
  return status === 201 ? id : null;
}

/** A vendor whose first check meets this fault until `mend` is called. Its number is unknown, so it must then be held. */
export async function vendorWithWaitingCheck({ register, sql, client }: Cluster, clients: Clients, fault: SampleFault) {
  const number = register.newNumber('not_found');
  register.stalled.set(number, fault);
  const id = await eventually(() => submitWithNumber(clients, number));
  await eventually(async () => [200, 202, 409].includes((await clients.approve(id)).status));
  await eventually(() => register.wasAsked(number));
  // As if it had waited for hours. The loop would hand a new request over again soon, and hide an unnoticed loss.
  const [run] = await sql(
    `UPDATE check_run SET next_handover_at = now() + interval '6 h' WHERE application_id = $1 RETURNING id`,
    [id],
  );
  return { run: client.workflow.getHandle(`check/${run.id}`), mend: () => void register.stalled.delete(number) };
}

/** Closing a vendor whose check is open or overdue would hide a check that was missed. */
async function closeIfUpToDate(clients: Clients, { id, applicationId }: Watched): Promise<void> {
  const [check] = (await clients.send(`GET /admin/vendors/${id}`)).body?.data?.checks ?? [];
  if (!(Date.parse(check?.nextCheckAt) > Date.now())) return;
  const body = { reason: 'No cakes.', immediately: true };
  await clients.changeVendor(applicationId, 'closed', `POST /admin/vendors/${id}/close`, clients.staff, body);
}

/** One vendor's number lapses or is valid again, staff hold or release another, and a new seller is approved. */
export async function watchVendors(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const { register } = clients;
  const list = `GET /admin/vendors?search=${slugPrefix}&status=active&limit=100`;
  const watched: Watched[] | undefined = (await clients.send(list)).body?.data;
  if (!watched) return [];
  const oneFor = (what: string) => watched[Math.floor(chance(what) * Math.min(watched.length, usuallyWatched))];

  if (watched.length > 0) {
    register.set(numberOf(oneFor('lapse').slug), chance('renewal') < 0.3 ? 'passed' : 'not_found');
    const vendor = oneFor('staff');
    if (chance('hold') < 0.5) await Promise.all([clients.hold(vendor), clients.hold(vendor)]);
    if (chance('release') < 0.7) await Promise.all([clients.release(vendor), clients.release(vendor)]);
  }
  for (const vendor of watched.slice(usuallyWatched)) await closeIfUpToDate(clients, vendor);
  if (watched.length >= mostWatched) return [];

  const kind = chance('number');
  const number = register.newNumber(kind < 0.7 ? 'passed' : kind < 0.85 ? 'not_found' : 'name_mismatch');
  const id = await submitWithNumber(clients, number);
  // The approval races the register's answer, so the vendor takes over either a result or a request.
  return id ? [await clients.approve(id)] : [];
}
