import type { ASTNode } from '@marcbachmann/cel-js';

// Reading the syntax tree of a CEL expression.

export function childrenOf(node: ASTNode): ASTNode[] {
  if (node.op === 'value') return [];
  return [node.args].flat(2).filter((part): part is ASTNode => typeof part === 'object');
}

export function nodesOf(node: ASTNode, found: ASTNode[] = []): ASTNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function textOf(node: ASTNode): string | undefined {
  return node.op === 'value' && typeof node.args === 'string' ? node.args : undefined;
}

export function functionOf(node: ASTNode): string | undefined {
  return node.op === 'call' || node.op === 'rcall' ? node.args[0] : undefined;
}

/** Such as `['answers', 'address', 'city']`, for `answers.address.city` or `answers['address'].city`. */
export function pathOf(node: ASTNode): string[] | undefined {
  if (node.op === 'id') return [node.args];
  if (node.op !== '.' && node.op !== '[]') return undefined;
  const [owner, member] = node.args;
  const name = typeof member === 'string' ? member : textOf(member);
  const start = name !== undefined && pathOf(owner);
  return start ? [...start, name] : undefined;
}

/** The path whose presence it asks about, for `has(answers.website)` or `'vat-id' in answers`. */
export function guardedPathOf(node: ASTNode): string[] | undefined {
  if (node.op === 'call' && node.args[0] === 'has') return node.args[1].map(pathOf)[0];
  if (node.op !== 'in') return undefined;
  const [name, owner] = [textOf(node.args[0]), pathOf(node.args[1])];
  return name !== undefined && owner ? [...owner, name] : undefined;
}

const isName = (key: string): boolean => /^\w+$/.test(key);

/** A path as an expression. A key with a hyphen needs brackets. */
export function sourceOf([variable = '', ...members]: string[]): string {
  return variable + members.map((key) => (isName(key) ? `.${key}` : `['${key}']`)).join('');
}

/** The expression that guards a path. */
export function guardFor(path: string[]): string {
  return path.every(isName) ? `has(${sourceOf(path)})` : `'${path.at(-1)}' in ${sourceOf(path.slice(0, -1))}`;
}

/** The keys of `owner` that it reads. A guard only asks whether a key is there, and so does not need it. */
export function keysNeededBy(node: ASTNode, owner: 'answers' | 'checks' | 'findings'): string[] {
  if (guardedPathOf(node)?.length === 2) return [];
  const [variable, key] = pathOf(node) ?? [];
  return variable === owner && key ? [key] : childrenOf(node).flatMap((child) => keysNeededBy(child, owner));
}

export const loopFunctions = ['exists', 'exists_one', 'all', 'filter'];

export interface Loop {
  list: ASTNode;
  variable: string;
  body: ASTNode[];
}

/** The parts of `list.exists(variable, body)`, and of the other loops. */
export function loopOf(node: ASTNode): Loop | undefined {
  if (node.op !== 'rcall' || !loopFunctions.includes(node.args[0])) return undefined;
  const [, list, [variable, ...body]] = node.args;
  return { list, variable: String(variable?.args), body };
}
