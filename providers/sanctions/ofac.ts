import { type OfficialList, officialListTitles } from '../../domain/policy/sanctions-lists.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { notTheList } from './xml-list.js';

// What OFAC's XML and its CSV set have in common.

/** OFAC keeps a suffix such as "Jr." with the given names. */
export function inSpokenOrder(givenNames: string, surname: string): string {
  const [suffix = ''] = /,? (?:Jr|Sr|II|III|IV)\.?$/.exec(givenNames) ?? [];
  return `${givenNames.slice(0, givenNames.length - suffix.length)} ${surname}${suffix.replace(',', '')}`.trim();
}

const nonSdnProgramme = /^(?:NS-|CMIC-|FSE-|561-|CAPTA)/;

/**
 * Both lists have one format, and neither names itself. But about a third of the non-SDN list's entries have only
 * programmes of that list, and next to none of the SDN list's do.
 */
export function requireOfacList(list: OfficialList, entries: ListEntry[], fileName: string): void {
  const nonSdn = entries.filter(
    ({ programmes }) => programmes.length > 0 && programmes.every((programme) => nonSdnProgramme.test(programme)),
  );
  const share = nonSdn.length / entries.length;
  if (list === 'ofac' && share > 0.1)
    throw notTheList(fileName, officialListTitles.ofac, officialListTitles['ofac-non-sdn']);
  // A short extract of the non-SDN list may have only programmes that both lists use.
  if (list === 'ofac-non-sdn' && share < 0.01 && entries.length >= 1_000)
    throw notTheList(fileName, officialListTitles['ofac-non-sdn'], officialListTitles.ofac);
}
