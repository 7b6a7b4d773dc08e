import type { RegisterEntry } from '../../domain/checks/register-entry.js';
import { type Callee, callRegister, readAnswer } from '../call.js';
import { cleanText, notFound } from '../entry.js';
import type { Register } from '../register.js';
import { isWithheld, namesOf } from './names.js';
import { type Business, type Establishment, searchSchema } from './replies.js';
import { toSirenOrSiret } from './siren.js';

const callee: Callee = { title: 'The French register', urlSetting: 'FRENCH_REGISTER_URL' };

const absent =
  'The French register does not list this number. A business can opt out of publication, so it may still exist.';

function whyInactive(business: Business, establishment?: Establishment): string | undefined {
  if (business.etat_administratif === 'C') return 'The business has ceased.';
  if (business.etat_administratif !== 'A') return 'The French register gives no status for the business.';
  if (establishment?.etat_administratif === 'F') return 'This establishment is closed, though the business is active.';
  return undefined;
}

function toEntry(business: Business, establishment?: Establishment): RegisterEntry {
  const names = namesOf(business);
  const address = cleanText((establishment ?? business.siege)?.adresse);
  const inactivity = whyInactive(business, establishment);
  return {
    status: inactivity ? 'inactive' : 'active',
    names,
    formerNames: [],
    address: address && !isWithheld(address) ? address : null,
    reference: null,
    remark: inactivity ?? (names.length === 0 ? 'The French register does not disclose the name.' : null),
  };
}

export const frenchRegister: Register = {
  missingSettings: () => [],

  async lookUp(typed, { frenchRegisterUrl }, signal) {
    const number = toSirenOrSiret(typed);
    if (!number)
      return notFound('This does not have the form of a SIREN or SIRET, so the French register was not asked.');
    const reply = await callRegister(callee, { url: `${frenchRegisterUrl}/search?q=${number}`, signal });
    // A search can list other businesses than the one that was asked for.
    const business = readAnswer(callee, reply, searchSchema).results.find(({ siren }) => siren === number.slice(0, 9));
    if (!business) return notFound(absent);
    if (number === business.siren) return toEntry(business);
    const establishments = [...(business.matching_etablissements ?? []), business.siege];
    const establishment = establishments.find((one) => one?.siret === number);
    if (!establishment)
      return notFound('The French register lists the business, but no establishment with this SIRET.');
    return toEntry(business, establishment);
  },
};
