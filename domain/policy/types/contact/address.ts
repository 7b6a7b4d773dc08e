import { parseOrRefuse } from '../../../errors.js';
import { wordsIn } from '../../../plain-text.js';
import { isRequired, line } from '../../../text.js';
import { flag } from '../../parts.js';
import { answerType, collecting, isUnfilled, refuse } from '../answer-type.js';
import { hasNoParts, optionalPart, readParts } from '../object-answers.js';
import { countriesWithoutPostalCodes } from './country-sets.js';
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

/** An address whose country is missing or unknown is refused for that alone. */
function hasPostalCodes(typed: unknown): boolean {
  const country = collecting([], [], () => readCountry((typed as Partial<Address>).country));
  return country !== undefined && !countriesWithoutPostalCodes.includes(country);
}

function readPostalCode(typed: unknown, isNeeded: boolean): string | undefined {
  const postalCode = isUnfilled(typed) ? undefined : parseOrRefuse(code, typed);
  // People type a dash to get past the field.
  return isNeeded && !/[\p{L}\p{N}]/u.test(postalCode ?? '') ? refuse('too_small', isRequired) : postalCode;
}

export const addressType = answerType({
  options: {
    ...countryOptions,
    requirePostalCode: flag.optional().describe('Demands the postal code, in countries that have one.'),
  },
  celType: () => ({
    line1: 'string',
    line2: 'string',
    city: 'string',
    region: 'string',
    postalCode: 'string',
    country: 'string',
  }),
  isMissing: hasNoParts,
  read: (typed, { countries, requirePostalCode = false }): Address =>
    readParts<Address>(typed, {
      line1: readName,
      line2: optionalPart(readName),
      city: readName,
      region: optionalPart(readName),
      postalCode: (part) => readPostalCode(part, requirePostalCode && hasPostalCodes(typed)),
      country: (part) => readCountry(part, countries),
    }),
  // Without the region and the postal code, which some people give and others leave out.
  matchKey: ({ line1, line2 = '', city, country }) => wordsIn([line1, line2, city, country].join(' ')).join(''),
  isIdentifier: true,
  countryOf: ({ country }) => country,
  asText: ({ line1, line2, postalCode, city, region, country }) =>
    [line1, line2, postalCode, city, region, country].filter(Boolean).join(', '),
});
