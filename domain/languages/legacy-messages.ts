import { en, type MessageKey } from './messages/en.js';
import { compileMessage, type Translator, type Values } from './translator.js';

// The API's sentences are English by contract, and some are stored: why an answer is due, a suspension's reason, queued
// mail. So they are translated where they are shown. Each `server.` message is the pattern that finds its own sentence.

interface Pattern {
  key: MessageKey;
  expression: RegExp;
  /** One for each group. A date and its time have the same name. */
  slots: { name: string; isDate: boolean }[];
  literalLength: number;
}

const elementTypes = { literal: 0, date: 3, time: 4 };
const numbers = ['count', 'length', 'max', 'min'];

/** What is longer is a person's text. */
const longestLine = 600;
const mostSentences = 6;

function patternOf(key: MessageKey): Pattern {
  const pattern = { key, slots: [] as Pattern['slots'], literalLength: 0 };
  const pieces = compileMessage(en[key], 'en')
    .getAst()
    .map((element) => {
      const [type, value] = [Number(element.type), 'value' in element ? element.value : ''];
      if (type === elementTypes.literal) {
        pattern.literalLength += value.length;
        return value.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
      }
      pattern.slots.push({ name: value, isDate: type === elementTypes.date || type === elementTypes.time });
      if (type === elementTypes.date) return String.raw`(\d{4}-\d\d-\d\d)`;
      if (type === elementTypes.time) return String.raw`(\d\d:\d\d) UTC`;
      return numbers.includes(value) ? String.raw`(-?\d+(?:\.\d+)?)` : '(.+?)';
    });
  return { ...pattern, expression: new RegExp(`^${pieces.join('')}$`) };
}

const patterns = new Map<string, Pattern[]>();

/** The most exact first. */
function patternsOf(prefix: 'server.' | 'phrase.'): Pattern[] {
  const found =
    patterns.get(prefix) ??
    (Object.keys(en) as MessageKey[])
      .filter((key) => key.startsWith(prefix))
      .map(patternOf)
      .sort((one, other) => other.literalLength - one.literalLength);
  patterns.set(prefix, found);
  return found;
}

const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function countryIn(language: string, english: string): string {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const code = letters
    .flatMap((first) => letters.map((second) => first + second))
    .find((each) => names.of(each) === english);
  return (code && new Intl.DisplayNames(language, { type: 'region' }).of(code)) ?? english;
}

export interface Reteller {
  /** Translates each line that is made of our sentences alone. Any other line stays as it is. */
  text(english: string): string;
  /** For a part of a sentence, such as "2 files". */
  phrase(english: string): string;
}

/** `labelOf` translates a policy's label. */
export function createReteller(translator: Translator, labelOf = (label: string): string => label): Reteller {
  function valueOf(name: string, found: string): Values[string] {
    if (numbers.includes(name)) return Number(found);
    if (name === 'country') return countryIn(translator.language, found);
    if (name === 'label') return labelOf(found);
    return name === 'what' || name === 'wait' ? phrase(found) : found;
  }

  function translate(english: string, among: Pattern[]): string | undefined {
    for (const { key, expression, slots } of among) {
      const groups = expression.exec(english)?.slice(1);
      if (!groups) continue;
      const values = slots.map(({ name, isDate }) => {
        const [found = '', time = '00:00'] = groups.filter((_group, index) => slots[index]?.name === name);
        return [name, isDate ? new Date(`${found}T${time}Z`) : valueOf(name, found)] as const;
      });
      if (values.some(([, value]) => value instanceof Date && Number.isNaN(value.getTime()))) continue;
      return translator.text(key, Object.fromEntries(values));
    }
    return undefined;
  }

  function phrase(english: string): string {
    return translate(english, patternsOf('phrase.')) ?? english;
  }

  /** A message may have several sentences, and so may a name, as in "St. Lucia". */
  function sentences(pieces: string[]): string | undefined {
    for (let taken = 1; taken <= pieces.length; taken++) {
      const first = translate(pieces.slice(0, taken).join(' '), patternsOf('server.'));
      if (first === undefined) continue;
      if (taken === pieces.length) return first;
      const rest = sentences(pieces.slice(taken));
      if (rest !== undefined) return `${first} ${rest}`;
    }
    return undefined;
  }

  function line(english: string): string {
    const pieces = english.split(/(?<=[.?]) /);
    return (english.length <= longestLine && pieces.length <= mostSentences && sentences(pieces)) || english;
  }

  return { phrase, text: (english) => english.split('\n').map(line).join('\n') };
}
