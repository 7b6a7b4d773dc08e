import { type MessagePart, translatePart } from './message.js';
import { en, type MessageKey } from './messages/en.js';
import { compileMessage, type Translator } from './translator.js';

// Some of our sentences are stored without their keys: in rows and mail that earlier releases wrote, and in columns that
// hold one text, such as a suspension's reason. Each is recognised here by its message in the English catalog.

const storedKeys =
  /^(server\.(due|rejection|request)\.|server\.file\.(\w+Found|unscannableAdvice)$|phrase\.(files?|validUntil)$)/;

/** A longer line is a person's text. */
const longestLine = 1_200;
const mostSentences = 6;

/** By the ICU parser's numbers for its elements. */
const [literal, date, time] = [0, 3, 4];

/** Each argument becomes a named group. A moment has two: its day, and `time`. */
function patternOf(key: MessageKey): RegExp {
  const pieces = compileMessage(en[key], 'en')
    .getAst()
    .map((element) => {
      const [type, value] = [Number(element.type), 'value' in element ? element.value : ''];
      if (type === literal) return value.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
      if (type === time) return String.raw`(?<time>\d\d:\d\d) UTC`;
      return `(?<${value}>${type === date ? String.raw`\d{4}-\d\d-\d\d` : value === 'count' ? String.raw`\d+` : '.+?'})`;
    });
  return new RegExp(`^${pieces.join('')}$`);
}

const patterns = (Object.keys(en) as MessageKey[])
  .filter((key) => storedKeys.test(key))
  .map((key) => ({ key, pattern: patternOf(key) }));

type LabelOf = (label: string) => string;

function recognise(english: string, prefix: 'server.' | 'phrase.', labelOf?: LabelOf): MessagePart | undefined {
  const { key, pattern } = patterns.find((each) => each.key.startsWith(prefix) && each.pattern.test(english)) ?? {};
  if (!key) return undefined;
  const { time, ...groups } = pattern?.exec(english)?.groups ?? {};
  const values: MessagePart['values'] = { ...groups };
  if (groups.at) values.at = `${groups.at}T${time}Z`;
  if (groups.count) values.count = Number(groups.count);
  if (groups.label && labelOf) values.label = labelOf(groups.label);
  if (groups.what) values.what = recognise(groups.what, 'phrase.') ?? groups.what;
  const moment = values.at ?? values.day;
  return typeof moment === 'string' && Number.isNaN(Date.parse(moment)) ? undefined : { key, values };
}

/** A full stop may also stand inside one message, or inside a label. So each way of grouping the pieces is tried. */
function recogniseAll(pieces: string[], labelOf?: LabelOf): MessagePart[] | undefined {
  if (pieces.length === 0) return [];
  for (let taken = 1; taken <= pieces.length; taken++) {
    const first = recognise(pieces.slice(0, taken).join(' '), 'server.', labelOf);
    const rest = first && recogniseAll(pieces.slice(taken), labelOf);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** Translates each line that is made of our sentences alone, and keeps any other. `labelOf` translates a policy's label. */
export function translateLegacyMessage(translator: Translator, english: string, labelOf?: LabelOf): string {
  const translateLine = (line: string): string => {
    const pieces = line.split(/(?<=[.?]) /);
    const parts = line.length <= longestLine && pieces.length <= mostSentences && recogniseAll(pieces, labelOf);
    return parts ? parts.map((part) => translatePart(translator, part)).join(' ') : line;
  };
  return english.split('\n').map(translateLine).join('\n');
}

/** For a document as events and mail store it, such as "2 files". */
export function translateLegacyPhrase(translator: Translator, english: string): string {
  const part = recognise(english, 'phrase.');
  return part ? translatePart(translator, part) : english;
}
