import { randomUUID } from 'node:crypto';
import type { Answer } from '../../cli/http.js';
import type { Clients } from '../clients.js';
import { submitToLive } from '../vendors/living.js';
import { newLicence } from '../verifying.js';

type Seller = NonNullable<Awaited<ReturnType<typeof submitToLive>>>;

/** The seller asks, and staff answer twice at once, which is to make one mail. */
async function converse(clients: Clients, { id, applicant }: Seller): Promise<void> {
  const write = (path: string, token: string, more?: object) => {
    const text = `About the cakes, ${randomUUID()}.`;
    const sent = clients.send(`POST ${path}/applications/${id}/messages`, token, { text, ...more });
    return clients.noted('message', id, sent, { detail: text });
  };
  await write('/vendor', applicant, await newLicence(clients, applicant));
  await Promise.all([write('/admin/vendor', clients.staff), write('/admin/vendor', clients.staff)]);
}

/** Gives what an appeal is to name, or null if a step failed. */
async function decideAgainst(clients: Clients, { id, applicant }: Seller, isVendor: boolean): Promise<object | null> {
  if (!isVendor) return (await clients.reject(id)).status === 200 ? { applicationId: id } : null;
  if ((await clients.approve(id)).status !== 200) return null;
  const vendorId = (await clients.send('GET /vendor/memberships', applicant)).body?.data?.[0]?.vendorId;
  if (!vendorId) return null;
  await clients.changeVendor(id, 'closing', `POST /admin/vendors/${vendorId}/close`, clients.staff, {
    reason: 'No cakes.',
  });
  return { vendorId };
}

/** A seller writes, is rejected or given notice, and appeals twice at once. The appeal is decided in a race, or left open. */
export async function contestDecision(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const seller = await submitToLive(clients);
  if (!seller) return [];
  await converse(clients, seller);
  const subject = await decideAgainst(clients, seller, chance('closing') < 0.4);
  if (!subject) return [];

  const appeal = () =>
    clients.noted(
      'appeal',
      seller.id,
      clients.send('POST /vendor/appeals', seller.applicant, { ...subject, text: 'Fine cakes.' }),
    );
  const id = (await Promise.all([appeal(), appeal()])).find(({ status }) => status === 201)?.body.data.id;
  const ending = chance('ending');
  if (!id || ending < 0.2) return [];
  const decide = (kind: 'grant' | 'refuse', person: 0 | 1) =>
    clients.decideAppeal(kind, person, { id, applicationId: seller.id });
  if (ending < 0.45) return [await decide('grant', 0)];
  if (ending < 0.6) return [await decide('refuse', 0)];
  const withdrawal = () =>
    clients.noted('withdraw-appeal', seller.id, clients.send(`POST /vendor/appeals/${id}/withdraw`, seller.applicant));
  return Promise.all([decide('grant', 0), decide('refuse', 1), ...(ending < 0.8 ? [withdrawal()] : [])]);
}
