import { emailRule } from '../../../email.js';
import { parseOrRefuse } from '../../../errors.js';
import { emailKey } from '../../../folding.js';
import { line } from '../../../text.js';
import { answerType } from '../answer-type.js';

const address = line(254, emailRule);

export const emailType = answerType({
  options: {},
  read: (typed): string => parseOrRefuse(address, typed),
  matchKey: emailKey,
  isIdentifier: true,
});
