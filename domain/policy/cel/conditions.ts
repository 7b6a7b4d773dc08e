import type { Budget } from './cost.js';
import { compileExpression, type Expression } from './expression.js';
import { keysNeededBy } from './syntax.js';

export type Condition = (variables: { answers: Record<string, unknown> }, budget: Budget) => boolean;

/**
 * The condition is false if it fails for want of an answer, or a part of one. If it fails in any other way it is true,
 * since a question too many gets noticed, and one too few does not.
 */
function conditionOf({ evaluate }: Expression): Condition {
  return (variables, budget) => {
    const evaluation = evaluate(variables, budget);
    return 'value' in evaluation ? evaluation.value === true : evaluation.failure !== 'missing';
  };
}

export function compileCondition(source: string): Condition {
  return conditionOf(compileExpression(source));
}

export type FormCondition = Condition & { needed: string[] };

/** A form asks a question only once every answer that its condition names has been given. */
export function compileFormCondition(source: string): FormCondition {
  const expression = compileExpression(source);
  const holds = conditionOf(expression);
  const needed = [...new Set(keysNeededBy(expression.ast, 'answers'))];
  const applies: Condition = (variables, budget) =>
    needed.every((key) => variables.answers[key] !== undefined) && holds(variables, budget);
  return Object.assign(applies, { needed });
}
