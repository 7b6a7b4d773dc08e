import { type Formats, type Formatters, IntlMessageFormat } from 'intl-messageformat';
import { en, type MessageKey } from './messages/en.js';

export type Messages = Partial<Record<MessageKey, string>>;
export type Values = Record<string, string | number | boolean | Date>;

export interface Catalog {
  language: string;
  messages: Messages;
}

export interface Translator {
  language: string;
  text(key: MessageKey, values?: Values): string;
  /** For values that are not text, such as a page's elements. They come back in their places. */
  parts<Part>(key: MessageKey, values: Record<string, Part | Values[string]>): (string | Part)[];
}

const day = { dateStyle: 'long', timeZone: 'UTC' } as const;

/** Our styles, beside ICU's own. `day` and `isoDay` are for a date without a time, which no time zone may move. */
const formats: Partial<Formats> = {
  date: { iso: { calendar: 'iso8601' }, isoDay: { calendar: 'iso8601', timeZone: 'UTC' }, day },
  time: { zoned: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZoneName: 'short' } },
};

/** On a page, a time in one of the server's sentences looks like the page's own, which name no zone. */
export const pageFormats: Partial<Formats> = {
  date: { iso: { dateStyle: 'long' }, isoDay: day, day },
  time: { zoned: { timeStyle: 'short' } },
};

function formattersIn(timeZone: string | undefined): Formatters {
  // Making a date format costs far more than using it, and an export words a date for each document.
  const dateFormats = new Map<string, Intl.DateTimeFormat>();
  return {
    getNumberFormat: (locales, options) => new Intl.NumberFormat(locales, options as Intl.NumberFormatOptions),
    getPluralRules: (locales, options) => new Intl.PluralRules(locales, options),
    getDateTimeFormat(locales, { calendar, ...options } = {}) {
      // Runtimes disagree on how to write that calendar, and all write Swedish dates as ISO 8601 does.
      const locale = calendar === 'iso8601' ? 'sv' : locales;
      const id = JSON.stringify([locale, options]);
      const format = dateFormats.get(id) ?? new Intl.DateTimeFormat(locale, { timeZone, ...options });
      dateFormats.set(id, format);
      return format;
    },
  };
}

/** Throws if the message is not ICU MessageFormat. A `<` in it is plain text. */
export function compileMessage(
  message: string,
  language: string,
  timeZone?: string,
  styles = formats,
): IntlMessageFormat {
  return new IntlMessageFormat(message, language, styles, { ignoreTag: true, formatters: formattersIn(timeZone) });
}

/** Translates into the first catalog's language. A message comes from the first catalog that has it, or else from `en`. */
export function createTranslator(catalogs: Catalog[], timeZone?: string, styles = formats): Translator {
  const compiled = new Map<MessageKey, IntlMessageFormat>();
  function messageOf(key: MessageKey): IntlMessageFormat {
    const { language = 'en', messages = en } = catalogs.find((catalog) => key in catalog.messages) ?? {};
    const message = compiled.get(key) ?? compileMessage(messages[key] ?? '', language, timeZone, styles);
    compiled.set(key, message);
    return message;
  }
  const parts: Translator['parts'] = (key, values) =>
    messageOf(key)
      .formatToParts(values)
      .map(({ value }) => value as string);
  return { language: catalogs[0]?.language ?? 'en', parts, text: (key, values = {}) => parts(key, values).join('') };
}
