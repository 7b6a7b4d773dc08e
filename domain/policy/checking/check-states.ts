import type { ASTNode } from '@marcbachmann/cel-js';
import { childrenOf, loopOf, pathOf, textOf } from '../cel/syntax.js';
import { type CheckState, checkStates } from '../checks.js';

/** `checks[key]` in a loop may be any of them. */
function readsCheck(node: ASTNode, key: string): boolean {
  if (node.op !== '.' && node.op !== '[]') return false;
  return pathOf(node.args[0])?.join() === 'checks' && (pathOf(node)?.[1] ?? key) === key;
}

const itemsOf = (node: ASTNode): ASTNode[] => (node.op === 'list' ? node.args : [node]);

/** For `==` and `in` alike, since each holds where its two sides have a state in common. */
function statesThatMatch([left, right]: [ASTNode, ASTNode], key: string): CheckState[] | undefined {
  const sides = [itemsOf(left), itemsOf(right)];
  const check = sides.find((items) => items.some((item) => readsCheck(item, key)));
  const named = check && sides.find((items) => items !== check)?.map(textOf);
  return named?.some(Boolean) ? checkStates.filter((state) => named.includes(state)) : undefined;
}

const allBut = (states?: CheckState[]): CheckState[] | undefined =>
  states && checkStates.filter((state) => !states.includes(state));

/**
 * The states of one check in which an expression may hold, or undefined if it does not compare that check. Whatever
 * else it reads is left out, since that may be true or false.
 */
export function holdingStates(node: ASTNode, key: string): CheckState[] | undefined {
  if (node.op === '==' || node.op === 'in') return statesThatMatch(node.args, key);
  if (node.op === '!=') return allBut(statesThatMatch(node.args, key));
  if (node.op === '!_') return allBut(holdingStates(node.args, key));
  const operands = node.op === '&&' || node.op === '||' ? childrenOf(node) : (loopOf(node)?.body ?? []);
  const parts = operands.map((operand) => holdingStates(operand, key)).filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  return checkStates.filter((state) => parts[node.op === '&&' ? 'every' : 'some']((part) => part.includes(state)));
}
