import type { Answer } from '../cli/http.js';
import type { Clients } from './clients.js';
import { policy } from './verifying.js';

/** An application that a rule decides once its check is answered, or one that takes two people. Null if it was refused. */
export async function submitFor(clients: Clients, way: 'check' | 'two'): Promise<string | null> {
  const policyVersion = (await clients.send('PUT /admin/vendor/policy', clients.staff, policy)).body?.data?.version;
  if (!policyVersion) return null;
  const { status, id } = await clients.submit({ more: { answers: { way }, policyVersion } });
  return status === 201 ? id : null;
}

/** A check that is answered or left to time out, while a person may race its rule. */
export async function checkAndRule(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const id = await submitFor(clients, 'check');
  if (!id || chance('silence') < 0.15) return [];
  const racing = chance('race');
  return Promise.all([
    clients.check(id, chance('result') < 0.7 ? 'passed' : 'failed'),
    ...(racing < 0.5 ? [racing < 0.25 ? clients.approve(id) : clients.reject(id)] : []),
  ]);
}

/** One person tries twice, beside an API key, and then withdraws and gives it again. A colleague may follow. */
export async function approveTwice(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const id = await submitFor(clients, 'two');
  if (!id) return [];
  await Promise.all([clients.approveAs(0, id), clients.approveAs(0, id), clients.approve(id)]);
  await clients.withdrawApproval(0, id);
  await clients.approveAs(0, id);
  return chance('second') < 0.8 ? [await clients.approveAs(1, id)] : [];
}
