import { type Client, createClient, type Submission } from '../../client/index.js';
import { localUrl, type Settings } from '../../runtime/settings/settings.js';
import { euTraderAnswers } from './answers.js';
import { demoBusinesses } from './businesses.js';

export type Sample = keyof typeof demoBusinesses;

export const ownerEmailOf = (sample: Sample): string => `demo-${sample.toLowerCase()}@example.com`;

export const serialOf = (sample: Sample): number => Object.keys(demoBusinesses).indexOf(sample) + 1;

async function authenticate(settings: Settings, route: string, body: object): Promise<string> {
  const response = await fetch(`${localUrl(settings.host, settings.port)}/api/auth/${route}/email`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Origin: settings.publicUrl },
    body: JSON.stringify(body),
  });
  const { token, message } = (await response.json()) as { token?: string; message?: string };
  if (!token) throw new Error(message);
  return token;
}

export function clientOf(settings: Settings, token: string): Client {
  return createClient({ baseUrl: localUrl(settings.host, settings.port), token });
}

export async function signIn(settings: Settings, email: string, password: string): Promise<Client> {
  return clientOf(settings, await authenticate(settings, 'sign-in', { email, password }));
}

/** Signs a sample's owner up, and uploads their documents. */
export async function prepareSample(
  settings: Settings,
  password: string,
  sample: Sample,
  options?: { hasExtract: boolean },
): Promise<{ token: string; applicant: Client; submission: Submission }> {
  const business = demoBusinesses[sample];
  const account = {
    name: `${business.businessName} owner`,
    email: ownerEmailOf(sample),
    password,
  };
  const token = await authenticate(settings, 'sign-up', account);
  const applicant = clientOf(settings, token);
  const answers = await euTraderAnswers(applicant, business, serialOf(sample), options);
  return { token, applicant, submission: { ...business, answers } };
}
