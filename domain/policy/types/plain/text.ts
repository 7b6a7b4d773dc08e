import { parseOrRefuse } from '../../../errors.js';
import { sentence } from '../../../languages/message.js';
import { wordsIn } from '../../../plain-text.js';
import { line, text } from '../../../text.js';
import { flag, wholeNumber } from '../../parts.js';
import { answerType, refuse } from '../answer-type.js';
import { matchesWhole } from './pattern.js';

export const textType = answerType({
  options: {
    maxLength: wholeNumber(1, 10_000).default(2_000),
    multiline: flag.default(false),
    pattern: line(200).optional().describe('A regular expression of RE2, which the whole answer must match.'),
    example: line(100).optional().describe('Shown with the refusal of an answer that does not match the pattern.'),
  },
  read(typed, { maxLength, multiline, pattern, example }): string {
    const withPlainLineEnds = typeof typed === 'string' ? typed.replace(/\r\n?/g, '\n') : typed;
    const answer = parseOrRefuse((multiline ? text : line)(maxLength), withPlainLineEnds);
    if (pattern === undefined || matchesWhole(pattern, answer)) return answer;
    return refuse(
      'invalid_format',
      example ? sentence('server.text.example', { example }) : sentence('server.text.pattern'),
    );
  },
  matchKey: (value) => wordsIn(value).join('') || null,
  recognisableBy: (value) => value,
});
