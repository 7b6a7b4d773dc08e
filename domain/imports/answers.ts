import { answerAsText } from '../policy/answers.js';
import type { Text } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { holdsMask, refuseInEnglish } from '../policy/types/answer-type.js';
import { countryCodes } from '../policy/types/contact/country.js';
import { booleanIn, dayIn, numberIn, textIn } from './cells.js';
import { inEveryLanguage } from './columns.js';
import { countryIn } from './countries.js';
import type { Cell, ReadingOptions } from './import.js';

// From a cell to an answer as the API would be sent it. The answer's own type then checks it.

type Asked = Requirement & { options?: { value: string; label: Text }[]; multiple?: boolean };

function optionIn(text: string, { options = [] }: Asked): string | undefined {
  if (options.some(({ value }) => value === text)) return text;
  const plain = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, ' ');
  const [meant, another] = options.filter(({ value, label }) =>
    [value, ...inEveryLanguage(label)].some((name) => plain(name) === plain(text)),
  );
  if (another) refuseInEnglish('invalid_value', `This is ambiguous. Write ${meant?.value} or ${another.value}.`);
  return meant?.value;
}

function choiceIn(text: string, asked: Asked): string | string[] {
  const whole = optionIn(text, asked);
  if (!asked.multiple) return whole ?? text;
  const items = whole ? [whole] : text.split(/[;|\n]/.test(text) ? /[;|\n]/ : ',').map((item) => item.trim());
  return items.filter(Boolean).map((item) => optionIn(item, asked) ?? item);
}

const postalCodeAndCity = /^(?:(\d[\d -]{2,8}\d(?: [A-Z]{2})?),? )?(\D[^,]*)$/;

/** Only a street, a city and a country can be told apart. A further part could be a second line or a region. */
function addressIn(text: string, { key }: Asked): Answers {
  const [line1, ...rest] = text
    .split(/[,\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const country = countryIn(rest.pop() ?? '');
  const [, postalCode, city] = postalCodeAndCity.exec(rest.join(', ')) ?? [];
  if (city && !/[,\d]/.test(city) && countryCodes.includes(country.toUpperCase()))
    return { line1, postalCode, city, country };
  const columns = ['line1', 'postalCode', 'city', 'country'].map((part) => `${key}.${part}`).join(', ');
  return refuseInEnglish(
    'invalid_format',
    `Its parts are ambiguous. Write "street, postal code city, country", or use the columns ${columns}.`,
  );
}

function taxIdIn(text: string, { key }: Asked): Answers {
  const [, country, value] = /^([a-z]{2})[ :]+(.+)$/i.exec(text) ?? [];
  if (value) return { country, value };
  return refuseInEnglish(
    'invalid_format',
    `Write its country, a space and the id, or use the columns ${key}.country and ${key}.value.`,
  );
}

function groupIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuseInEnglish('invalid_format', 'Must be a list of objects in JSON, as the API takes it.');
  }
}

const readers: Partial<Record<string, (cell: Cell, asked: Asked, options: ReadingOptions) => unknown>> = {
  number: (cell, _asked, options) => numberIn(cell, options),
  date: (cell, _asked, options) => dayIn(cell, options),
  boolean: booleanIn,
  // Whoever has not agreed yet is asked.
  consent: (cell) => booleanIn(cell) || undefined,
  country: countryIn,
  choice: (cell, asked) => choiceIn(textIn(cell), asked),
  address: (cell, asked) => addressIn(textIn(cell), asked),
  taxId: (cell, asked) => taxIdIn(textIn(cell), asked),
  group: (cell) => groupIn(textIn(cell)),
};

/** Our export has each answer twice, since its text loses an address's parts. The text counts if someone has edited it. */
function isAsExported(cell: Cell, requirement: Requirement, exported: Answers): boolean {
  try {
    return answerAsText(requirement, exported) === String(cell).replaceAll('\r\n', '\n').trim();
  } catch {
    // It was given under a policy in which this key had another type.
    return false;
  }
}

/** A masked answer is none, so its vendor is asked for it. */
export function answerIn(cell: Cell, requirement: Requirement, exported: Answers, options: ReadingOptions): unknown {
  if (holdsMask(String(cell))) return undefined;
  if (isAsExported(cell, requirement, exported)) return exported[requirement.key];
  return (readers[requirement.type] ?? textIn)(cell, requirement, options);
}
