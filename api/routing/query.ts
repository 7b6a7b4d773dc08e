import qs from 'qs';
import { englishRefusal, invalid, Refusal } from '../../domain/errors.js';
import { isBlank, unstorable } from '../../domain/text.js';

const queryLimits = { parameters: 200, depth: 3, listLength: 100 };

function decode(encoded: string): string {
  try {
    return decodeURIComponent(encoded.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    throw englishRefusal('BAD_REQUEST', 'The query string is not valid percent-encoded UTF-8.');
  }
}

function isEmpty([name, value]: [string, unknown]): boolean {
  const isTabDelimiter = name === 'delimiter' && value === '\t';
  return typeof value === 'string' && isBlank(value) && !unstorable(value) && !isTabDelimiter;
}

/** Parses brackets within the limits, and leaves out parameters that are empty. */
export function readQuery(url: string): Record<string, unknown> {
  const start = url.indexOf('?');
  if (start < 0) return {};
  const { parameters, depth, listLength } = queryLimits;
  try {
    const parsed = qs.parse(url.slice(start + 1), {
      decoder: decode,
      depth,
      strictDepth: true,
      parameterLimit: parameters,
      arrayLimit: listLength,
      throwOnLimitExceeded: true,
      plainObjects: true,
    });
    return Object.fromEntries(Object.entries(parsed).filter((parameter) => !isEmpty(parameter)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = `A query may have ${parameters} parameters, ${depth} levels of brackets and ${listLength} items a list.`;
    throw invalid([{ path: [], code: 'too_big', message }]);
  }
}
