import { en, type MessageKey } from './messages/en.js';
import { createTranslator, type Translator, type Values } from './translator.js';

/** A key of the catalogs with its values, as JSON. `at` and `day` are ISO 8601, and `country` is a two-letter code. */
export interface MessagePart {
  key: string;
  values?: Record<string, string | number | MessagePart>;
}

/** What the server tells someone: the API's English, and the keys from which a page or a mail translates it. */
export interface Message {
  message: string;
  /** One for each sentence. Missing where the message is for staff or programs, or a person wrote it. */
  messageParts?: MessagePart[];
}

/** A text for staff or programs, who get English. For one that a seller can meet, use `sentence`. */
export type EnglishOnly = string;

type ArgumentsIn<Text> = Text extends `${string}{${infer Argument}}${infer Rest}`
  ? (Argument extends `${infer Name},${string}` ? Name : Argument) | ArgumentsIn<Rest>
  : never;

/** Exactly the values that the key's English message names. */
type ValuesFor<Key extends MessageKey, Names extends string = ArgumentsIn<(typeof en)[Key]>> = [Names] extends [never]
  ? []
  : [values: Record<Names, string | number | MessagePart>];

export function translatePart(translator: Translator, { key, values = {} }: MessagePart): string {
  const shown = Object.entries(values).map(([name, value]): [string, Values[string]] => {
    if (typeof value === 'object') return [name, translatePart(translator, value)];
    if (name === 'country') return [name, countryIn(translator.language, String(value))];
    return [name, name === 'at' || name === 'day' ? new Date(value) : value];
  });
  return translator.text(key as MessageKey, Object.fromEntries(shown));
}

export function countryIn(language: string, code: string): string {
  return new Intl.DisplayNames(language, { type: 'region' }).of(code) ?? code;
}

/** During an upgrade, a newer server may send a key that this page or worker lacks. The English is shown then. */
export function translateMessage(translator: Translator, { message, messageParts }: Message): string {
  if (!messageParts?.every(isKnown)) return message;
  return messageParts.map((part) => translatePart(translator, part)).join(' ');
}

function isKnown({ key, values = {} }: MessagePart): boolean {
  return Object.hasOwn(en, key) && Object.values(values).every((value) => typeof value !== 'object' || isKnown(value));
}

/** A piece of a sentence, such as "2 files", to be given as one of its values. */
export function phrase<Key extends MessageKey>(key: Key, ...[values]: ValuesFor<Key>): MessagePart {
  return values ? { key, values } : { key };
}

/** Without the marketplace's own messages, which must not change the API's answers. */
const english = createTranslator([], 'UTC');

export function sentence<Key extends MessageKey>(key: Key, ...values: ValuesFor<Key>): Required<Message> {
  const part = phrase(key, ...values);
  return { message: translatePart(english, part), messageParts: [part] };
}

export function joined(...sentences: Required<Message>[]): Required<Message> {
  const message = sentences.map((each) => each.message).join(' ');
  return { message, messageParts: sentences.flatMap((each) => each.messageParts) };
}

export function englishOnly(message: EnglishOnly): Message {
  return { message };
}

/** For a schema's `error`. Zod takes only a text from that function, but keeps what it adds to the issue. */
export function zodError({ message, messageParts }: Message, issue: object): string {
  Object.assign(issue, { messageParts });
  return message;
}
