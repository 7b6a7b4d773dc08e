import type { RegisterEntry } from '../../domain/checks/register-entry.js';
import { compactNumber, fitsVies, splitVatNumber } from '../../domain/policy/registers.js';
import { type Callee, callRegister, readAnswer } from '../call.js';
import { cleanNames, cleanText, joinAddress, notFound } from '../entry.js';
import { NoAnswer, type Register } from '../register.js';
import { failureIn } from './failures.js';
import { type Answer, answerSchema } from './replies.js';

const callee: Callee = { title: 'VIES', urlSetting: 'VIES_URL' };

const placeholder = /^(-+|N\/A)$/i;
/** What Czechia, Slovakia and Hungary give in place of the names of a group's members. */
const vatGroup = /^(Group registration\b|Áfa ?csoport \/ VAT Group)/i;

function disclosedParts(text: string | null | undefined, separator: string): string[] {
  return cleanNames(text?.split(separator) ?? []).filter((part) => !placeholder.test(part));
}

function toEntry({ valid, name, address, requestIdentifier }: Answer): RegisterEntry {
  const reference = cleanText(requestIdentifier);
  if (!valid) return { ...notFound('VIES has no such number that is valid for trade within the EU.'), reference };
  const entry = { status: 'active' as const, formerNames: [], reference };
  const names = disclosedParts(name, '||');
  if (names.some((one) => vatGroup.test(one))) {
    return {
      ...entry,
      names: [],
      address: null,
      remark: 'The number is of a VAT group, whose members VIES does not name.',
    };
  }
  const remark = names.length === 0 ? 'VIES does not disclose the name.' : null;
  return { ...entry, names, address: joinAddress(disclosedParts(address, '\n')), remark };
}

export const vies: Register = {
  missingSettings: () => [],

  async lookUp(number, { viesUrl, viesRequester }, signal) {
    if (!fitsVies(number)) return notFound('This does not have the form of an EU VAT number, so VIES was not asked.');
    const asked = splitVatNumber(number);
    const requester = viesRequester ? splitVatNumber(viesRequester) : undefined;
    const body = { ...asked, requesterMemberStateCode: requester?.countryCode, requesterNumber: requester?.vatNumber };
    // The GET route of VIES says "not valid" when it is throttled.
    const reply = await callRegister(callee, { url: `${viesUrl}/check-vat-number`, body, signal });
    const failure = failureIn(reply);
    if (failure) throw failure;
    const answer = readAnswer(callee, reply, answerSchema);
    if (answer.countryCode !== asked.countryCode || compactNumber(answer.vatNumber) !== asked.vatNumber) {
      throw new NoAnswer('VIES answered about another number.');
    }
    return toEntry(answer);
  },
};
