import type { ASTNode } from '@marcbachmann/cel-js';
import { countrySets } from '../types/contact/country-sets.js';
import { type Budget, costOf } from './cost.js';
import { environment } from './environment.js';

/** CEL's own messages are dropped, since they can quote a sensitive answer. */
export type Evaluation = { value: unknown } | { failure: 'missing' | 'error' | 'too_costly' };

export interface Expression {
  ast: ASTNode;
  evaluate(variables: object, budget: Budget): Evaluation;
}

const missingCodes = ['no_such_key', 'index_out_of_bounds'];

export function compileExpression(source: string): Expression {
  const run = environment.parse(source);
  return {
    ast: run.ast,
    evaluate(given, budget) {
      const variables = { ...countrySets, ...given };
      const cost = costOf(run.ast, variables);
      if (cost > budget.left) {
        budget.isExceeded = true;
        return { failure: 'too_costly' };
      }
      budget.left -= cost;
      try {
        return { value: run(variables) as unknown };
      } catch (error) {
        return { failure: missingCodes.includes((error as { code?: string }).code ?? '') ? 'missing' : 'error' };
      }
    },
  };
}
