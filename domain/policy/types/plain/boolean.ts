import { parseOrRefuse } from '../../../errors.js';
import { flag } from '../../parts.js';
import { answerType } from '../answer-type.js';

export const booleanType = answerType({
  options: {},
  celType: () => 'bool',
  read: (typed): boolean => parseOrRefuse(flag, typed),
  matchKey: () => null,
});
