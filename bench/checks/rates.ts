import { type RegisterName, registerNames, registerTraits } from '../../domain/policy/registers.js';
import type { Result } from '../result.js';
import { newSeller, publishChecks, requirePassed, resultsOf, type Rig, submitAll } from './rig.js';

/** What each register allows, and not the pace that the service sets itself. VIES states no rate, so its limit is ours. */
const statedRates: Record<RegisterName, { calls: number; seconds: number }> = {
  vies: { calls: 10, seconds: 1 },
  'companies-house': { calls: 600, seconds: 300 },
  'french-register': { calls: 7, seconds: 1 },
};

/** The window slides, which is the strictest way for a register to count. */
function mostInAnyWindow(times: number[], windowMs: number): number {
  let [first, most] = [0, 0];
  for (const [last, time] of times.entries()) {
    while (time - times[first]! >= windowMs) first++;
    most = Math.max(most, last - first + 1);
  }
  return most;
}

/** A SIREN ends in a Luhn digit. */
function sirenOf(eightDigits: string): string {
  const weighted = [...eightDigits].map((digit, index) => Number(digit) * (index % 2 === 1 ? 2 : 1));
  const sum = weighted.reduce((total, value) => total + (value > 9 ? value - 9 : value), 0);
  return `${eightDigits}${(10 - (sum % 10)) % 10}`;
}

/** Every application asks all three registers, and they come far faster than any register may be called. */
export async function measureRates(rig: Rig, count: number): Promise<Result[]> {
  const { entries, calls } = rig.register;
  await publishChecks(rig, registerNames);
  const sellers = Array.from({ length: count }, () => {
    const seller = newSeller(rig);
    const companyNumber = seller.vatId.slice(-8);
    const siren = sirenOf(companyNumber);
    for (const number of [companyNumber, siren]) entries.set(number, { name: seller.legalName });
    return { ...seller, companyNumber, siren };
  });
  const earlier = calls.length;
  requirePassed(await resultsOf(rig, await submitAll(rig, sellers)));

  return registerNames.flatMap((name): Result[] => {
    const times = calls.slice(earlier).flatMap(({ register, at }) => (register === name ? at : []));
    const { calls: allowed, seconds } = statedRates[name];
    const work = `Two workers, ${times.length} calls to ${registerTraits[name].title}`;
    const proviso = times.length > allowed ? '' : ' (too few calls to tell)';
    const most = mostInAnyWindow(times, seconds * 1000);
    const mean = ((times.length - 1) * 1000) / Math.max(times.at(-1)! - times[0]!, 1);
    return [
      { work: `${work}: most in any ${seconds} s${proviso}`, value: most, unit: 'calls', target: { atMost: allowed } },
      { work: `${work}: on average`, value: mean, unit: '/s' },
    ];
  });
}
