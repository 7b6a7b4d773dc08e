import type { IntlMessageFormat } from 'intl-messageformat';
import { advice, quoted } from '../nearest.js';
import { en, type MessageKey } from './messages/en.js';
import { compileMessage } from './translator.js';

type Element = ReturnType<IntlMessageFormat['getAst']>[number];
type Kind = 'text' | 'number' | 'date';

const longestMessage = 2_000;

/** The kind of an argument, by the ICU parser's number for its element. */
const kinds: Partial<Record<number, Kind>> = { 1: 'text', 2: 'number', 3: 'date', 4: 'date', 5: 'text', 6: 'number' };

function usesIn(elements: Element[]): [name: string, kind: Kind][] {
  return elements.flatMap((element): [string, Kind][] => {
    const kind = kinds[element.type];
    if (!kind || !('value' in element)) return [];
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [[element.value, kind], ...branches.flatMap(({ value }) => usesIn(value))];
  });
}

/** Each use that a message makes of an argument. */
export function argumentsOf(message: string, language = 'en'): [name: string, kind: Kind][] {
  return usesIn(compileMessage(message, language).getAst());
}

function argumentFault(key: MessageKey, message: string, language: string): string | undefined {
  const known = new Map(argumentsOf(en[key]));
  for (const [name, kind] of argumentsOf(message, language)) {
    const listed = [...known.keys()].map((each) => `{${each}}`).join(', ') || 'none';
    if (!known.has(name)) return `The argument {${name}} is not known. This message has ${listed}.`;
    if (kind === 'date' && known.get(name) !== 'date') return `The argument {${name}} is not a date.`;
    if (kind !== 'date' && known.get(name) === 'date')
      return `The argument {${name}} is a date. Write {${name}, date, long}.`;
  }
  // Intl refuses a bad date or number style only when the message is formatted.
  compileMessage(message, language).format(Object.fromEntries([...known.keys()].map((name) => [name, 1])));
  return undefined;
}

/** Why a marketplace's own message cannot be used. */
export function messageFault(key: string, message: unknown, language: string): string | undefined {
  if (!Object.hasOwn(en, key)) return `No message has this key.${advice(key, Object.keys(en))}`;
  if (typeof message !== 'string' || message.trim() === '') return 'Must be a text that is not empty.';
  if (/(?![\n\t])\p{Cc}/u.test(message)) return 'Must not hold a control character.';
  if (message.length > longestMessage) return `Must be at most ${longestMessage} characters.`;
  try {
    const fault = argumentFault(key as MessageKey, message, language);
    const swallowed = /'\{\w+\}[^']*$/.exec(message.replaceAll("''", ''))?.[0];
    return fault ?? (swallowed && `The apostrophe makes plain text of ${quoted(swallowed)}. Write ’ or two of them.`);
  } catch (error) {
    return `It is not ICU MessageFormat: ${(error as Error).message.toLowerCase().replaceAll('_', ' ')}.`;
  }
}
