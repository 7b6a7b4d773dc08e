import { type Alias, isCraft, partyTypeOf } from '../../domain/sanctions/entry-draft.js';
import type { Birth } from '../../domain/sanctions/entry.js';
import { approximately, between, birthsInCalendar, periodIn, periodOf } from '../../domain/sanctions/listed-births.js';
import { type Attributes, isTrue } from '../../runtime/xml.js';
import { elementsAt } from './xml-element.js';
import type { XmlFormat } from './xml-list.js';

function aliasOf({ wholeName, firstName, middleName, lastName, strong = 'true' }: Attributes): Alias {
  return { name: wholeName?.trim() || [firstName, middleName, lastName].join(' ').trim(), isWeak: !isTrue(strong) };
}

function unfitnessAsMainName(attributes: Attributes): number {
  const { name, isWeak } = aliasOf(attributes);
  const isTranslated = !/^(?:en)?$/i.test(attributes.nameLanguage ?? '');
  return 4 * Number(isWeak) + 2 * Number(!/\p{Script=Latin}/u.test(name)) + Number(isTranslated);
}

/** The EU marks no name as the main one, and their order can change. So of the fittest, the oldest is taken. */
function namesInOrder(names: Attributes[]): Alias[] {
  return names
    .toSorted(
      (one, other) =>
        unfitnessAsMainName(one) - unfitnessAsMainName(other) || Number(one.logicalId) - Number(other.logicalId) || 0,
    )
    .map(aliasOf)
    .filter(({ name }) => name);
}

function birthsOf(attributes: Attributes): (Birth | undefined)[] {
  const { birthdate = '', year, monthOfYear, dayOfMonth, yearRangeFrom, yearRangeTo, calendarType = '' } = attributes;
  const years = [year ?? birthdate.slice(0, 4), yearRangeFrom, yearRangeTo];
  const converted = years.flatMap((each) => birthsInCalendar(calendarType, Number(each)));
  // A date that is marked as of another calendar is sometimes Gregorian all the same, so both readings are kept.
  const day = periodIn(birthdate) ?? periodOf(Number(year), Number(monthOfYear), Number(dayOfMonth));
  const range = between(periodOf(Number(yearRangeFrom ?? yearRangeTo)), periodOf(Number(yearRangeTo ?? yearRangeFrom)));
  const stated = [day ?? periodOf(Number(year)), range];
  return [...converted, ...(isTrue(attributes.circa) ? stated.map(approximately) : stated)];
}

export const euFormat: XmlFormat = {
  root: 'export',
  entryElements: ['sanctionEntity'],
  publishedAt: (root) => root.attributes.generationDate,
  referenceOf: (element) => element.attributes.euReferenceNumber,
  readEntry(element) {
    const attributesAt = (path: string): Attributes[] => elementsAt(element, path).map(({ attributes }) => attributes);
    const type = attributesAt('subjectType')[0]?.code ?? '';
    if (isCraft(type)) return undefined;
    const [main, ...aliases] = namesInOrder(attributesAt('nameAlias'));
    return {
      id: element.attributes.logicalId ?? '',
      type: partyTypeOf(type),
      name: main?.name ?? '',
      aliases,
      births: attributesAt('birthdate').flatMap(birthsOf),
      nationalities: attributesAt('citizenship')
        .map(({ countryDescription = '' }) => countryDescription)
        .filter((country) => country !== 'UNKNOWN'),
      programmes: attributesAt('regulation').map(({ programme = '' }) => programme),
    };
  },
};
