import { type Alias, isCraft, partyTypeOf } from '../../domain/sanctions/entry-draft.js';
import type { Birth } from '../../domain/sanctions/entry.js';
import { birthIn, periodIn, periodOf } from '../../domain/sanctions/listed-births.js';
import { elementsAt, joinedTexts, textAt, textsAt, type XmlElement } from './xml-element.js';
import type { XmlFormat } from './xml-list.js';

/** `Name6` is the surname, or the whole name of an organization. */
const nameParts = ['Name1', 'Name2', 'Name3', 'Name4', 'Name5', 'Name6'];

const nameTypes = ['primary name', 'primary name variation'];

/** The primary name comes first. An entry may have several or none, so the alphabet decides between equals. */
function namesInOrder(element: XmlElement): Alias[] {
  return elementsAt(element, 'Names/Name')
    .map((each) => {
      const isWeak = /^low/i.test(textAt(each, 'AliasStrength'));
      const rank = nameTypes.indexOf(textAt(each, 'NameType').toLowerCase());
      return { name: joinedTexts(each, nameParts), isWeak, rank: rank < 0 ? nameTypes.length + Number(isWeak) : rank };
    })
    .filter(({ name }) => name)
    .sort((one, other) => one.rank - other.rank || (one.name < other.name ? -1 : 1));
}

/** An unknown day or month is written as letters or zeros, as in `dd/mm/1968`. */
function dateIn(text: string): Birth | undefined {
  const [, day, month, year] = /^(\w\w?)\/(\w\w?)\/(\d{4})$/.exec(text) ?? [];
  return year ? (periodOf(Number(year), Number(month), Number(day)) ?? periodIn(year)) : periodIn(text);
}

export const ukFormat: XmlFormat = {
  root: 'Designations',
  entryElements: ['Designation'],
  publishedAt: (root) => textAt(root, 'DateGenerated').replace(/^(\d\d)\/(\d\d)\/(\d{4}).*/, '$3-$2-$1'),
  readEntry(element) {
    const type = textAt(element, 'IndividualEntityShip');
    if (isCraft(type)) return undefined;
    const inOtherScripts = textsAt(element, 'NonLatinNames/NonLatinName/NameNonLatinScript').sort();
    const [main, ...aliases] = [...namesInOrder(element), ...inOtherScripts.map((name) => ({ name, isWeak: false }))];
    return {
      id: textAt(element, 'UniqueID'),
      type: partyTypeOf(type),
      name: main?.name ?? '',
      aliases,
      births: textsAt(element, 'IndividualDetails/Individual/DOBs/DOB').map((text) => birthIn(text, dateIn)),
      nationalities: textsAt(element, 'IndividualDetails/Individual/Nationalities/Nationality'),
      programmes: textsAt(element, 'RegimeName'),
    };
  },
};
