import { parseOrRefuse } from '../../../errors.js';
import { line } from '../../../text.js';
import { wordsIn } from '../../../matching/plain-text.js';
import { answerType } from '../answer-type.js';
import { hasNoParts, optionalPart, readParts } from '../object-answers.js';
import { countryOptions, readCountry } from './country.js';

interface Address {
  line1: string;
  line2?: string;
  city: string;
  region?: string;
  postalCode?: string;
  country: string;
}

const [name, code] = [line(200), line(20)];
const readName = (typed: unknown): string => parseOrRefuse(name, typed);

export const addressType = answerType({
  options: countryOptions,
  celType: () => ({
    line1: 'string',
    line2: 'string',
    city: 'string',
    region: 'string',
    postalCode: 'string',
    country: 'string',
  }),
  isMissing: hasNoParts,
  read: (typed, { countries }): Address =>
    readParts<Address>(typed, {
      line1: readName,
      line2: optionalPart(readName),
      city: readName,
      region: optionalPart(readName),
      postalCode: optionalPart((part) => parseOrRefuse(code, part)),
      country: (part) => readCountry(part, countries),
    }),
  // People disagree on whether to give the region and the postal code.
  matchKey: ({ line1, line2 = '', city, country }) => wordsIn([line1, line2, city, country].join(' ')).join(''),
  isIdentifier: true,
  countryOf: ({ country }) => country,
  asText: ({ line1, line2, postalCode, city, region, country }) =>
    [line1, line2, postalCode, city, region, country].filter(Boolean).join(', '),
});
