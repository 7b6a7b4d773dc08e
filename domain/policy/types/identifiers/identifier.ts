import type { Validator } from 'stdnum';
import { parseOrRefuse } from '../../../errors.js';
import { joined, type Message, type MessagePart, sentence } from '../../../languages/message.js';
import { line, withoutInvisible } from '../../../text.js';
import { refuse } from '../answer-type.js';
import { corrections } from './corrections.js';

const typedIdentifier = line(100);

/** In capitals, with plain spaces and hyphens, whatever it was copied from. */
export function plainIdentifier(typed: unknown): string {
  return withoutInvisible(parseOrRefuse(typedIdentifier, typed))
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

export function compact(identifier: string): string {
  return identifier.replace(/[ .,:/-]/g, '');
}

export const rules = ['checkDigit', 'format', 'length'] as const;
export type Rule = (typeof rules)[number];

const faults = {
  length: ['invalid_length', 'server.id.length'],
  format: ['invalid_format', 'server.id.form'],
  checkDigit: ['invalid_check_digit', 'server.id.checkDigit'],
} as const;

/** `what` is such as "a VAT number of Germany". The identifier is never quoted, since it may be sensitive. */
export function refuseBy(rule: Rule, what: MessagePart, ...hints: Required<Message>[]): never {
  const [code, key] = faults[rule];
  return refuse(code, joined(sentence(key, { what }), ...hints));
}

export type Verdict = { compact: string } | { failed: Rule };

/** Some validators throw where nothing follows the prefix. */
function resultOf(validator: Validator, identifier: string): ReturnType<Validator['validate']> | undefined {
  try {
    return validator.validate(identifier);
  } catch {
    return undefined;
  }
}

export function validate(validator: Validator, identifier: string): Verdict {
  const digits = compact(identifier).replace(/^[A-Z]{2}/, '');
  const correction = corrections.find((each) => each.validator === validator && each.form.test(digits));
  if (correction) return correction.isValid(digits) ? { compact: digits } : { failed: 'checkDigit' };
  const result = resultOf(validator, identifier);
  if (!result) return { failed: 'length' };
  if (result.isValid) return { compact: result.compact.toUpperCase() };
  const { name } = result.error;
  return { failed: name === 'InvalidChecksum' ? 'checkDigit' : name === 'InvalidLength' ? 'length' : 'format' };
}
