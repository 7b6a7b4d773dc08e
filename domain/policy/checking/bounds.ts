import { Lexer, Parser } from 'yaml';
import { unstorable } from '../../text.js';
import { policyLimits } from '../policy.js';

export const maxDepth = 16;
export const tooDeep = `A policy is nested at most ${maxDepth} deep.`;
export const sizeLimit = `${policyLimits.bytes / 1_024} KiB`;

const maxTokens = 40_000;

/**
 * Why a text is not to be parsed, if so. The library builds a document by recursion, and Node 20 can abort when that
 * exhausts the stack. It also makes an `Error` for each stray token. Its first stage does neither.
 */
export function beyondBounds(text: string): string | undefined {
  if (Buffer.byteLength(text) > policyLimits.bytes) return `A policy has at most ${sizeLimit}.`;
  const parser = new Parser();
  let tokens = 0;
  for (const token of new Lexer().lex(text)) {
    if (/\n|[^\s\p{Cc}]/u.test(token) && ++tokens > maxTokens) {
      return `A policy has at most ${maxTokens.toLocaleString('en')} keys, values, punctuation marks and line ends.`;
    }
    Array.from(parser.next(token));
    if (parser.stack.length > maxDepth * 2) return tooDeep;
  }
  return unstorable(text)?.message;
}
