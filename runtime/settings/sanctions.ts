import { isOfficialList, type OfficialList, officialLists } from '../../domain/policy/sanctions-lists.js';
import * as format from './formats.js';
import type { Format, SettingReader } from './reader.js';

export interface SanctionsSettings {
  /** The lists that are fetched daily. */
  download: OfficialList[];
  urls: Record<OfficialList, string>;
}

export const publishersUrls: Record<OfficialList, string> = {
  ofac: 'https://sanctionslistservice.ofac.treas.gov/api/download/SDN.XML',
  'ofac-non-sdn': 'https://sanctionslistservice.ofac.treas.gov/api/download/CONSOLIDATED.XML',
  eu: 'https://webgate.ec.europa.eu/fsd/fsf/public/files/xmlFullSanctionsList_1_1/content',
  uk: 'https://sanctionslist.fcdo.gov.uk/docs/UK-Sanctions-List.xml',
  un: 'https://scsanctions.un.org/resources/xml/en/consolidated.xml',
};

export const urlSettingOf = (list: OfficialList): string => `SANCTIONS_URL_${list.toUpperCase().replaceAll('-', '_')}`;

const listNames: Format<OfficialList[]> = {
  expected: `some of ${officialLists.join(', ')}, separated by commas`,
  parse(text) {
    if (/^(none|off)$/i.test(text)) return [];
    const lists = format.listOf(text.toLowerCase(), (name) => (isOfficialList(name) ? name : undefined));
    return lists && [...new Set(lists)];
  },
};

export function readSanctionsSettings({ read }: SettingReader): SanctionsSettings {
  const urls = { ...publishersUrls };
  for (const list of officialLists) urls[list] = read(urlSettingOf(list), format.fileUrl) ?? urls[list];
  return { download: read('SANCTIONS_DOWNLOAD', listNames) ?? [], urls };
}
