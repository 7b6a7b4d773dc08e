import { parseOrRefuse } from '../../../errors.js';
import { line, text } from '../../../text.js';
import { flag, wholeNumber } from '../../parts.js';
import { wordsIn } from '../../../matching/plain-text.js';
import { answerType } from '../answer-type.js';

export const textType = answerType({
  options: { maxLength: wholeNumber(1, 10_000).default(2_000), multiline: flag.default(false) },
  read: (typed, { maxLength, multiline }): string =>
    parseOrRefuse(
      (multiline ? text : line)(maxLength),
      typeof typed === 'string' ? typed.replace(/\r\n?/g, '\n') : typed,
    ),
  matchKey: (value) => wordsIn(value).join('') || null,
  recognisableBy: (value) => value,
});
