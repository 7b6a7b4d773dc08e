import type { ASTNode } from '@marcbachmann/cel-js';
import { childrenOf, guardedPathOf, pathOf } from './syntax.js';

/** Undefined where it depends on other values. CEL passes over a failure in `&&` or `||` if the other side decides. */
function outcomeWithout(path: string, node: ASTNode): boolean | 'fails' | undefined {
  if (guardedPathOf(node)?.join() === path) return false;
  if (pathOf(node)?.join() === path) return 'fails';
  const parts = childrenOf(node).map((child) => outcomeWithout(path, child));
  const [first] = parts;
  if (node.op === '!_' && typeof first === 'boolean') return !first;
  if (node.op === '?:' && typeof first === 'boolean') return parts[first ? 1 : 2];
  if (node.op === '&&' || node.op === '||') {
    const deciding = node.op === '||';
    if (parts.includes(deciding)) return deciding;
    if (parts.every((part) => part === !deciding)) return !deciding;
  }
  return parts.includes('fails') ? 'fails' : undefined;
}

/** Whether an expression can fail when nothing is at `path`, because no guard keeps it from reading there. */
export const failsWithout = (path: string[], node: ASTNode): boolean => outcomeWithout(path.join(), node) === 'fails';
