import type { Db } from '../../db/database.js';
import { listPublishedPolicies } from '../../db/policy/versions.js';
import type { RegisterSettings } from '../../runtime/settings/registers.js';
import { type Sample, serialOf } from './accounts.js';
import { legalNameOf, vatNumberOf } from './answers.js';
import { demoBusinesses } from './businesses.js';
import { type SampleEntry, type SampleRegister, startSampleRegister } from './sample-register.js';

/** A later start knows the demo's database by this label, so it must stay as it is. */
export const sampleCheckLabel = 'VAT number (sample register)';

export interface DemoRegister extends Pick<SampleRegister, 'url' | 'env' | 'entries' | 'stop'> {
  /** They take the place of all the user's own settings for registers. */
  settings: RegisterSettings;
  isDown: boolean;
}

const registeredNames: Partial<Record<Sample, string>> = {
  otherName: 'Specimen Holdings NV',
  approvedOnce: 'Specimen Silverware BV',
};

export function entryOf(sample: Sample): [number: string, SampleEntry] {
  const serial = serialOf(sample);
  const name = registeredNames[sample] ?? legalNameOf(demoBusinesses[sample]);
  return [
    vatNumberOf(serial),
    { name, address: `Specimenstraat ${serial}\n1000 Brussels`, isActive: sample !== 'lapsed' },
  ];
}

/** It holds the same on each start. A number that is not the demo's may be a real seller's, so it gets an outage and no result. */
export async function startDemoRegister(): Promise<DemoRegister> {
  const sample = await startSampleRegister();
  const { url, env, entries, stop } = sample;
  for (const each of Object.keys(demoBusinesses) as Sample[]) entries.set(...entryOf(each));
  const settings = {
    viesUrl: env.VIES_URL,
    companiesHouseUrl: env.COMPANIES_HOUSE_URL,
    companiesHouseKey: env.COMPANIES_HOUSE_KEY,
    frenchRegisterUrl: env.FRENCH_REGISTER_URL,
  };
  const register = { url, env, entries, stop, settings, isDown: false };
  sample.fault = ({ number }) => (register.isDown || !entries.has(number) ? 'down' : undefined);
  return register;
}

/**
 * Whether the demo is about to publish its check, or has ever done so. Its made-up vendors outlast that policy, and a
 * rollout would have a real register asked about them.
 */
export async function needsDemoRegister(db: Db, isDemo: boolean): Promise<boolean> {
  const versions = await listPublishedPolicies(db);
  if (versions.length === 0) return isDemo;
  return versions.some(({ policy }) => JSON.stringify(policy.checks ?? []).includes(sampleCheckLabel));
}

export function describeDemoRegister({ url }: DemoRegister): string {
  return (
    `\nThis database is the demo's, so a sample register at ${url} stands in for VIES and the other registers.\n` +
    "No real one is called, whatever the settings say. It knows only the demo's made-up numbers, and a check of any other waits.\n" +
    'To ask the real registers, use another DATA_DIR.'
  );
}
