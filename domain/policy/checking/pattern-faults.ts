import type { FieldError } from '../../errors.js';
import { maxAnswerBytes } from '../answers.js';
import type { Field } from '../types/answer-type.js';
import { compilePattern, matchesWhole } from '../types/plain/pattern.js';

/** A field, with the options that matter here. */
type Patterned = Field & { pattern?: string; example?: string; maxLength?: number; max?: number; fields?: Patterned[] };

const maxInstructions = 1_000;

// The unit is one instruction of a compiled pattern on one character of an answer, which takes up to 50 ns.
const maxCost = 8_000_000;
const compilingCostPerCharacter = 2_000;
const compilingCostPerInstruction = 500;

/** To ignore case, the library goes through a range letter by letter, and one beyond ASCII can have 100,000. */
const ignoresCaseWidely = (pattern: string): boolean => /\(\?[a-zA-Z]*i/.test(pattern) && /[^ -~]|\\x\{/.test(pattern);

/** Gives a text where the pattern cannot be used, which says why. */
function instructionsOf(pattern: string): number | string {
  if (ignoresCaseWidely(pattern)) return 'With letters beyond ASCII, write both cases, as in [Ää], in place of (?i).';
  try {
    const instructions = compilePattern(pattern).programSize();
    return instructions <= maxInstructions ? instructions : 'It repeats too much. Write + or *, and set maxLength.';
  } catch (error) {
    const cause = (error as Error).message.replace('error parsing regexp: ', '').replace('`()', '`');
    return `It is no pattern of RE2, which has no lookahead or backreference: ${cause}.`;
  }
}

/** What is wrong with the patterns of these requirements, each of which comes with its index. */
export function patternErrors(requirements: Map<number, Patterned>): FieldError[] {
  const fields = [...requirements].flatMap(([index, requirement]) => [
    { path: ['requirements', index], field: requirement, entries: 1 },
    ...(requirement.fields ?? []).map((field, place) => ({
      path: ['requirements', index, 'fields', place],
      field,
      entries: requirement.max ?? 1,
    })),
  ]);
  const errors: FieldError[] = [];
  let cost = 0;
  for (const { path, field, entries } of fields) {
    const { pattern, example, maxLength = 0 } = field;
    if (pattern === undefined) continue;
    const report = (key: string, message: string): unknown =>
      errors.push({ path: [...path, key], code: 'custom', message });
    const instructions = instructionsOf(pattern);
    // Finding such a fault can take long, so the patterns after it wait until it is mended.
    if (typeof instructions === 'string') {
      report('pattern', instructions);
      break;
    }
    const characters = Math.min(maxLength * entries, maxAnswerBytes) + (example?.length ?? 0);
    cost += pattern.length * compilingCostPerCharacter + instructions * (compilingCostPerInstruction + characters);
    if (cost > maxCost) {
      report('pattern', 'The patterns up to here cost too much together. Lower their maxLength, or simplify them.');
      break;
    }
    if (example !== undefined && !matchesWhole(pattern, example)) report('example', 'It does not match the pattern.');
  }
  return errors;
}
