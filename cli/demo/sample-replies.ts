// What each register sends, in its own wire format.
import { randomBytes } from 'node:crypto';
import type { RegisterName } from '../../domain/policy/registers.js';

export interface SampleEntry {
  /** Null where the register withholds it. Companies House never does, and gives a stand-in. */
  name: string | null;
  address?: string;
  /** True unless set. VIES calls an inactive number not valid. */
  isActive?: boolean;
  /** Only Companies House gives these. */
  formerNames?: string[];
}

export interface SampleReply {
  status: number;
  headers?: Record<string, string>;
  /** Text is sent as HTML, and an object as JSON. */
  body: object | string;
}

export interface Question {
  register: RegisterName;
  number: string;
  /** Whether a call to VIES named the marketplace's own VAT number. */
  hasRequester?: boolean;
}

interface Replies {
  answer(question: Question, entries: Map<string, SampleEntry>): SampleReply;
  down(): SampleReply;
  throttled(): SampleReply;
  refused(): SampleReply;
}

export function samplePage(status: number, text: string): SampleReply {
  return { status, body: `<!doctype html><html lang="en"><title>Sample register</title><p>${text}</p></html>` };
}

function viesFailure(error: string): SampleReply {
  return { status: 200, body: { actionSucceed: false, errorWrappers: [{ error }] } };
}

const vies: Replies = {
  answer({ number, hasRequester }, entries) {
    const entry = entries.get(number);
    const holder = entry?.isActive === false ? undefined : entry;
    const body = {
      countryCode: number.slice(0, 2),
      vatNumber: number.slice(2),
      requestDate: new Date().toISOString(),
      valid: holder !== undefined,
      requestIdentifier: hasRequester ? `SAMPLE${randomBytes(5).toString('hex')}` : '',
      name: holder?.name ?? '---',
      address: holder?.address ?? '---',
    };
    return { status: 200, body };
  },
  down: () => viesFailure('MS_UNAVAILABLE'),
  throttled: () => viesFailure('MS_MAX_CONCURRENT_REQ'),
  refused: () => viesFailure('INVALID_REQUESTER_INFO'),
};

const companiesHouse: Replies = {
  answer({ number }, entries) {
    const entry = entries.get(number);
    if (!entry) return { status: 404, body: { errors: [{ type: 'ch:service', error: 'company-profile-not-found' }] } };
    const body = {
      company_number: number,
      company_name: entry.name ?? 'UNNAMED SAMPLE LIMITED',
      company_status: entry.isActive === false ? 'dissolved' : 'active',
      type: 'ltd',
      previous_company_names: entry.formerNames?.map((name) => ({ name })),
      registered_office_address: { address_line_1: entry.address },
    };
    return { status: 200, body };
  },
  down: () => samplePage(502, 'Bad gateway'),
  // The real window lasts up to five minutes. A second keeps a demo or a test moving.
  throttled: () => ({
    status: 429,
    headers: { 'x-ratelimit-remain': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 1) },
    body: '',
  }),
  refused: () => ({ status: 401, body: { error: 'Invalid Authorization', type: 'ch:service' } }),
};

const withheld = '[NON-DIFFUSIBLE]';

const frenchRegister: Replies = {
  answer({ number }, entries) {
    const siren = number.slice(0, 9);
    const entry = entries.get(number) ?? entries.get(siren);
    if (!entry) return { status: 200, body: { results: [], total_results: 0 } };
    const isSiret = number !== siren;
    const establishment = {
      siret: isSiret ? number : `${siren}00010`,
      adresse: entry.name === null ? withheld : (entry.address ?? null),
      etat_administratif: entry.isActive === false ? 'F' : 'A',
    };
    const business = {
      siren,
      nom_complet: entry.name ?? withheld,
      nom_raison_sociale: entry.name ?? withheld,
      etat_administratif: (entries.get(siren) ?? entry).isActive === false ? 'C' : 'A',
      siege: establishment,
      matching_etablissements: isSiret ? [establishment] : [],
    };
    return { status: 200, body: { results: [business], total_results: 1 } };
  },
  down: () => samplePage(503, 'Service unavailable'),
  throttled: () => ({ status: 429, headers: { 'retry-after': '1' }, body: { erreur: 'Trop de requêtes.' } }),
  // It has no key to refuse, so this is a gateway that blocks the caller.
  refused: () => samplePage(403, 'Forbidden'),
};

export const sampleReplies: Record<RegisterName, Replies> = {
  vies,
  'companies-house': companiesHouse,
  'french-register': frenchRegister,
};
