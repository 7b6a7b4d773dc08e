import type { RegisterEntry } from '../../domain/checks/register-entry.js';
import { asRetryDelay, type Callee, callRegister, readAnswer, type Reply, retryAfterOf } from '../call.js';
import { cleanNames, joinAddress, notFound } from '../entry.js';
import { NoAnswer, type Register } from '../register.js';
import { toCompanyNumber } from './company-number.js';
import { type Profile, profileSchema, refusedKeySchema, unknownCompanySchema } from './replies.js';
import { statusOf } from './status.js';

const callee: Callee = { title: 'Companies House', urlSetting: 'COMPANIES_HOUSE_URL' };

function failureIn(reply: Reply): NoAnswer | undefined {
  const { status, headers, json } = reply;
  if (status === 401 || status === 403 || refusedKeySchema.safeParse(json).success) {
    const message = `Companies House refused the key (HTTP ${status}). Check COMPANIES_HOUSE_KEY.`;
    return new NoAnswer(message, { needsOperator: true });
  }
  if (status !== 429) return undefined;
  // This header says when the five-minute window ends, in seconds since 1970.
  const untilReset = Math.ceil(Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000);
  const retryAfterMs = retryAfterOf(reply) ?? asRetryDelay(untilReset);
  return new NoAnswer('Companies House is getting too many calls (HTTP 429).', { retryAfterMs });
}

function toEntry(profile: Profile): RegisterEntry {
  return {
    ...statusOf(profile),
    names: cleanNames([profile.company_name]),
    formerNames: cleanNames(profile.previous_company_names?.map(({ name }) => name) ?? []),
    // The schema gives the parts in the order of a letter's address.
    address: joinAddress(Object.values(profile.registered_office_address ?? {})),
    reference: null,
  };
}

export const companiesHouse: Register = {
  missingSettings: ({ companiesHouseKey }) => (companiesHouseKey ? [] : ['COMPANIES_HOUSE_KEY']),

  async lookUp(typed, { companiesHouseUrl, companiesHouseKey }, signal) {
    const number = toCompanyNumber(typed);
    if (!number) return notFound('This does not have the form of a company number, so Companies House was not asked.');
    if (!companiesHouseKey) {
      throw new NoAnswer('Companies House needs a key. Set COMPANIES_HOUSE_KEY.', { needsOperator: true });
    }
    const headers = { authorization: `Basic ${Buffer.from(`${companiesHouseKey}:`).toString('base64')}` };
    const reply = await callRegister(callee, { url: `${companiesHouseUrl}/company/${number}`, headers, signal });
    const failure = failureIn(reply);
    if (failure) throw failure;
    if (reply.status === 404 && unknownCompanySchema.safeParse(reply.json).success) {
      return notFound('Companies House has no company with this number.');
    }
    const profile = readAnswer(callee, reply, profileSchema);
    if (toCompanyNumber(profile.company_number) !== number) {
      throw new NoAnswer('Companies House answered about another number.');
    }
    return toEntry(profile);
  },
};
