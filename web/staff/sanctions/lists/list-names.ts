import { isolated } from '../../../components/text.js';

const officialNames = new Map([
  ['ofac', 'OFAC SDN'],
  ['ofac-non-sdn', 'OFAC non-SDN'],
  ['eu', 'EU'],
  ['uk', 'UK'],
  ['un', 'UN'],
]);

/** A marketplace's own list goes by the name that it was loaded under. */
export function listName(list: string): string {
  return officialNames.get(list) ?? list;
}

/** `entryId` is the publisher's own. */
export function entryName(list: string, entryId: string): string {
  return `List ${listName(list)}, entry ${isolated(entryId)}`;
}

/** Such as "the list EU" or "the lists EU and UN", for the middle of a sentence. */
export function theLists(lists: string[]): string {
  return `the ${lists.length === 1 ? 'list' : 'lists'} ${new Intl.ListFormat('en').format(lists.map(listName))}`;
}
