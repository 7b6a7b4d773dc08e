import type { Birth } from '../../domain/sanctions/entry.js';
import { approximately, between, birthIn, birthsInCalendar, periodIn } from '../../domain/sanctions/listed-births.js';
import { aliasesIn } from './un-aliases.js';
import { elementsAt, joinedTexts, textAt, textsAt, type XmlElement } from './xml-element.js';
import type { XmlFormat } from './xml-list.js';

/** Some births stand only in a note, such as "Nov. 1973" or "Between Aug. and Sep. 1977". */
function birthsInNote(note: string): (Birth | undefined)[] {
  const years = note.match(/\b\d{4}\b/g) ?? [];
  if (/hijri/i.test(note)) return years.flatMap((year) => birthsInCalendar('islamic', Number(year)));
  const birth = birthIn(note);
  return birth ? [birth] : years.map(periodIn);
}

function birthsOf(element: XmlElement): (Birth | undefined)[] {
  const at = (path: string): Birth | undefined => periodIn(textAt(element, path));
  const note = textAt(element, 'NOTE');
  const stated = at('DATE') ?? at('YEAR') ?? between(at('FROM_YEAR'), at('TO_YEAR'));
  const births = stated ? [stated] : birthsInNote(note);
  return /approx/i.test(textAt(element, 'TYPE_OF_DATE') + note) ? births.map(approximately) : births;
}

export const unFormat: XmlFormat = {
  root: 'CONSOLIDATED_LIST',
  entryElements: ['INDIVIDUAL', 'ENTITY'],
  publishedAt: (root) => root.attributes.dateGenerated,
  readEntry(element) {
    const aliases = elementsAt(element, `${element.name}_ALIAS`);
    return {
      id: textAt(element, 'DATAID'),
      type: element.name === 'INDIVIDUAL' ? 'person' : 'organization',
      name: joinedTexts(element, ['FIRST_NAME', 'SECOND_NAME', 'THIRD_NAME', 'FOURTH_NAME']),
      aliases: [
        ...aliasesIn(textAt(element, 'NAME_ORIGINAL_SCRIPT'), false),
        ...aliases.flatMap((alias) => aliasesIn(textAt(alias, 'ALIAS_NAME'), /^low/i.test(textAt(alias, 'QUALITY')))),
      ],
      births: [
        ...elementsAt(element, 'INDIVIDUAL_DATE_OF_BIRTH').flatMap(birthsOf),
        // A person who uses an alias gives the birth date that goes with it.
        ...aliases.flatMap((alias) => birthsInNote(textAt(alias, 'DATE_OF_BIRTH'))),
      ],
      nationalities: textsAt(element, 'NATIONALITY/VALUE'),
      programmes: textsAt(element, 'UN_LIST_TYPE'),
    };
  },
};
