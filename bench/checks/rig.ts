import pMap from 'p-map';
import type { SampleRegister } from '../../cli/demo/sample-register.js';
import type { Check, Client } from '../../client/index.js';
import type { RegisterName } from '../../domain/policy/registers.js';
import { submit } from '../actions.js';
import type { Stack } from '../stack.js';
import { clients, pollUntil } from '../timing.js';

/** What each measurement of checks works with. */
export interface Rig {
  stack: Stack;
  register: SampleRegister;
  staff: Client;
}

const numberKeys = { vies: 'vatId', 'companies-house': 'companyNumber', 'french-register': 'siren' };

/** A policy with one check for each of these registers. Its key is that of the number which it reads. */
export async function publishChecks({ staff }: Rig, registers: RegisterName[]): Promise<void> {
  const keys = ['legalName', ...registers.map((register) => numberKeys[register])];
  const requirements = keys.map((key) => ({ key, type: 'text', label: key }));
  const checks = registers.map((provider) => {
    const key = numberKeys[provider];
    return { key, label: provider, provider, number: key, name: 'legalName' };
  });
  await staff.policy.publish(JSON.stringify({ requirements, checks }));
}

export type Seller = Record<'legalName' | 'vatId', string>;

/** A seller whom VIES knows under that name. */
export function newSeller({ register }: Rig): Seller {
  const serial = 10_000_000 + register.entries.size;
  const seller = { legalName: `Specimen Trading ${serial}`, vatId: `ATU${serial}` };
  register.entries.set(seller.vatId, { name: seller.legalName });
  return seller;
}

/** Gives the applications' ids, in the order of their answers. */
export async function submitAll({ stack }: Rig, answers: object[]): Promise<string[]> {
  const tokens = await stack.newUsers(answers.length);
  return pMap(answers, (each, index) => submit(stack, tokens[index]!, each), { concurrency: clients });
}

export async function countOf({ stack }: Rig, rows: string, values?: unknown[]): Promise<number> {
  return (await stack.sql.query(`SELECT count(*)::int FROM ${rows}`, values)).rows[0].count;
}

/** Waits until none is left. Only ten minutes without progress are too long, so that any size can be measured. */
export async function countDown(what: string, left: () => Promise<number>, everyMs = 200): Promise<void> {
  for (let last = await left(); last > 0; last = await left())
    await pollUntil(what, async () => (await left()) < last, everyMs);
}

/** Gives each application's checks, once all have a result. */
export async function resultsOf(rig: Rig, ids: string[], everyMs?: number): Promise<Check[][]> {
  const waiting = `vendor_application WHERE id = ANY ($1)
    AND (checks::jsonb = '[]' OR checks::jsonb @> '[{"state": "pending"}]')`;
  await countDown('the results', () => countOf(rig, waiting, [ids]), everyMs);
  const { rows } = await rig.stack.sql.query(
    `SELECT checks FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, place) JOIN vendor_application USING (id)
     ORDER BY place`,
    [ids],
  );
  return rows.map(({ checks }) => checks);
}

export function requirePassed(results: Check[][]): void {
  const other = results.flat().find(({ state }) => state !== 'passed');
  if (other) throw new Error(`A valid number did not pass: ${JSON.stringify(other)}`);
}
