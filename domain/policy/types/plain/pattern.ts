import { RE2JS } from 're2js';

const maxCached = 200;
const compiled = new Map<string, RE2JS>();

/**
 * RE2 takes time in proportion to the text, where JavaScript's own expressions can backtrack without end. The empty group
 * keeps the library from building its faster program for a pattern that starts with ^, which can take 80 ms and megabytes.
 */
export function compilePattern(pattern: string): RE2JS {
  return RE2JS.compile(`()${pattern}`);
}

export function matchesWhole(pattern: string, text: string): boolean {
  const expression = compiled.get(pattern) ?? compilePattern(pattern);
  // The cache is bounded, since previews of unpublished policies add patterns too.
  if (compiled.size >= maxCached) compiled.clear();
  compiled.set(pattern, expression);
  // Unlike `testExact`, a matcher keeps no table of states, which could grow with every answer.
  return expression.matcher(text).matches();
}
