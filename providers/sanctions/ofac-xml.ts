import { isCraft, partyTypeOf } from '../../domain/sanctions/entry-draft.js';
import { birthIn } from '../../domain/sanctions/listed-births.js';
import { inSpokenOrder } from './ofac.js';
import { elementsAt, textAt, textsAt, type XmlElement } from './xml-element.js';
import type { XmlFormat } from './xml-list.js';

const nameOf = (element: XmlElement): string =>
  inSpokenOrder(textAt(element, 'firstName'), textAt(element, 'lastName'));

/** The misspelling is OFAC's. */
const header = 'publshInformation';

export const ofacFormat: XmlFormat = {
  root: 'sdnList',
  entryElements: ['sdnEntry'],
  publishedAt: (root) =>
    textAt(root, `${header}/Publish_Date`)
      .replace(/\b\d\b/g, '0$&')
      .replace(/^(\d\d)\/(\d\d)\/(\d{4}).*/, '$3-$1-$2'),
  statedCount: (root) => textAt(root, `${header}/Record_Count`),
  readEntry(element) {
    const type = textAt(element, 'sdnType');
    if (isCraft(type)) return undefined;
    return {
      id: textAt(element, 'uid'),
      type: partyTypeOf(type),
      name: nameOf(element),
      aliases: elementsAt(element, 'akaList/aka').map((alias) => ({
        name: nameOf(alias),
        isWeak: textAt(alias, 'category').toLowerCase() === 'weak',
      })),
      births: textsAt(element, 'dateOfBirthList/dateOfBirthItem/dateOfBirth').map((text) => birthIn(text)),
      nationalities: [
        ...textsAt(element, 'nationalityList/nationality/country'),
        ...textsAt(element, 'citizenshipList/citizenship/country'),
      ],
      programmes: textsAt(element, 'programList/program'),
    };
  },
};
