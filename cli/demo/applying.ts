import type { ApplicationDetail, Check, Client } from '../../client/index.js';
import type { Db } from '../../db/database.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { createApiKey, revokeApiKey } from '../../services/accounts/api-keys.js';
import { clientOf, prepareSample, type Sample } from './accounts.js';
import { waitFor } from './waiting.js';

/** What the samples under the demo's second policy are made with. */
export interface Stage {
  db: Db;
  settings: Settings;
  reviewer: Client;
  password: string;
}

export const vatCheckOf = ({ checks }: { checks: Check[] }): Check | undefined =>
  checks.find(({ key }) => key === 'vat');

/** Answers as an identity provider's program would, with a key that lasts only for that. */
async function passIdentity({ db, settings }: Stage, id: string): Promise<void> {
  const apiKey = await createApiKey(db, { name: 'Sample identity provider', role: 'reviewer' });
  const answer = { revision: 1, result: 'passed', detail: 'A sample result. Nobody was verified.' } as const;
  await clientOf(settings, apiKey.key)
    .checks.answer(id, 'identity', answer)
    .finally(() => revokeApiKey(db, apiKey.id));
}

/** It leaves out the register extract, which no check accepts. */
export async function applyWithIdentity(stage: Stage, sample: Sample): Promise<string> {
  const { applicant, submission } = await prepareSample(stage.settings, stage.password, sample, { hasExtract: false });
  const { id } = await applicant.applications.submit(submission);
  await passIdentity(stage, id);
  return id;
}

export function onceChecked({ reviewer }: Stage, id: string): Promise<ApplicationDetail> {
  const isChecked = ({ checks }: ApplicationDetail): boolean => checks.every(({ state }) => state !== 'pending');
  return waitFor('its checks', () => reviewer.review.get(id), isChecked);
}

export function onceDecided({ reviewer }: Stage, id: string): Promise<ApplicationDetail> {
  const isDecided = ({ status }: ApplicationDetail): boolean => status !== 'pending';
  return waitFor('a rule to decide', () => reviewer.review.get(id), isDecided);
}
