import { z } from 'zod';
import { flag, keySchema, mapping, textIn, unknownWord } from '../parts.js';
import { type AnswerType, type Field, isRecord } from './answer-type.js';
import { addressType } from './contact/address.js';
import { countryType } from './contact/country.js';
import { emailType } from './contact/email.js';
import { phoneType } from './contact/phone.js';
import { urlType } from './contact/url.js';
import { documentType } from './document.js';
import { ibanType } from './identifiers/iban.js';
import { taxIdType } from './identifiers/tax-id.js';
import { vatType } from './identifiers/vat.js';
import { booleanType } from './plain/boolean.js';
import { choiceType } from './plain/choice.js';
import { dateType } from './plain/date.js';
import { numberType } from './plain/number.js';
import { textType } from './plain/text.js';

/** The types that may stand inside a group as well as alone. */
export const fieldTypes = {
  text: textType,
  number: numberType,
  boolean: booleanType,
  date: dateType,
  choice: choiceType,
  url: urlType,
  email: emailType,
  phone: phoneType,
  country: countryType,
  address: addressType,
  vat: vatType,
  iban: ibanType,
  taxId: taxIdType,
  document: documentType,
};

export type AnyAnswerType = AnswerType<z.ZodRawShape, unknown, Field>;

export const fieldKeys = {
  key: keySchema.describe('Names the answer, in the API and in conditions.'),
  label: textIn(500),
  help: textIn(2_000).optional().describe('Shown below the label.'),
  required: flag.default(true),
  sensitive: flag.default(false).describe('Stored encrypted, and shown masked.'),
  unique: flag.default(false).describe('No two applicants should give the same answer.'),
  public: flag.default(false).describe('A storefront may show it.'),
};

function findContradiction(field: Record<string, unknown>, context: z.RefinementCtx): void {
  const report = (key: string, message: string): void => context.addIssue({ code: 'custom', path: [key], message });
  const { min, max } = field as { min?: number | string; max?: number | string };
  if (min !== undefined && max !== undefined && min !== 'today' && max !== 'today' && min > max)
    report('min', `Must not be above max, which is ${max}.`);
  if (min === 'today' && field.minAge) report('min', 'No day from today on has an age.');
  if (field.sensitive && field.public) report('public', 'An answer cannot be both sensitive and public.');
}

/** A schema that takes the `common` keys, and those of the type that is named. */
export function schemaByType<Output>(types: Record<string, AnyAnswerType>, common: z.ZodRawShape): z.ZodType<Output> {
  const [first, ...others] = Object.entries(types).map(([name, { options }]) =>
    mapping({ key: fieldKeys.key, type: z.literal(name), ...common, ...options }).superRefine(findContradiction),
  );
  const error = ({ input }: { input: unknown }): string =>
    isRecord(input) ? unknownWord(input.type, Object.keys(types)) : 'Must be an object with key, type and label.';
  const union: z.ZodType = z.discriminatedUnion('type', [first as NonNullable<typeof first>, ...others], { error });
  return union as z.ZodType<Output>;
}
