import { officialListTitles } from '../policy/sanctions-lists.js';

/** What an XML document is, by the name of its root element. */
const documents = new Map([
  ['sdnList', 'a list from OFAC'],
  ['export', officialListTitles.eu],
  ['Designations', officialListTitles.uk],
  ['CONSOLIDATED_LIST', officialListTitles.un],
  ['Sanctions', `OFAC's "advanced" XML (use SDN.XML or CONSOLIDATED.XML)`],
  ['sanctionsData', `OFAC's "enhanced" XML (use SDN.XML or CONSOLIDATED.XML)`],
  ['ArrayOfFinancialSanctionsTarget', "OFSI's list, which the UK Sanctions List has replaced"],
]);

export const isMarkup = (start: string): boolean => /^\s*<[?!a-z]/i.test(start);

/** Completes "It looks like …", from the start of an XML or HTML document. */
export function describeMarkup(start: string): string {
  const [, root = ''] = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(start.replace(/<!--.*?(?:-->|$)/gs, '')) ?? [];
  if (/<!doctype html/i.test(start) || /^(?:html|head|body)$/i.test(root)) return 'an HTML page';
  return documents.get(root) ?? 'an XML document of another kind';
}
