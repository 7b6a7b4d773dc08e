import { type ASTNode, Environment } from '@marcbachmann/cel-js';

const expressionLimits = { maxAstNodes: 500, maxDepth: 32 };

const arithmetic: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

/** A number in an answer is a `double`, which plain CEL would not multiply by `12`. */
export function createEnvironment(unlistedVariablesAreDyn: boolean): Environment {
  const environment = new Environment({ unlistedVariablesAreDyn, limits: expressionLimits });
  for (const [operator, apply] of Object.entries(arithmetic)) {
    const mixed = (left: number | bigint, right: number | bigint): number => apply(Number(left), Number(right));
    environment.registerOperator(`double ${operator} int: double`, mixed);
    environment.registerOperator(`int ${operator} double: double`, mixed);
  }
  return environment;
}

export function childrenOf(node: ASTNode): ASTNode[] {
  if (node.op === 'value') return [];
  return [node.args].flat(2).filter((part): part is ASTNode => typeof part === 'object');
}

export function nodesOf(node: ASTNode): ASTNode[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

/** Such as `['answers', 'address', 'city']`, for `answers.address.city` or `answers['address'].city`. */
export function pathOf(node: ASTNode): string[] | undefined {
  if (node.op === 'id') return [node.args];
  if (node.op !== '.' && node.op !== '[]') return undefined;
  const [owner, member] = node.args;
  const name = typeof member === 'string' ? member : member.op === 'value' ? member.args : undefined;
  const start = pathOf(owner);
  return start && typeof name === 'string' ? [...start, name] : undefined;
}

/** The keys of `owner` that it reads. `has(answers.website)` asks whether there is one, and so does not need it. */
export function keysNeededBy(node: ASTNode, owner: 'answers' | 'checks'): string[] {
  if (node.op === 'call' && node.args[0] === 'has' && node.args[1].every((each) => pathOf(each)?.length === 2))
    return [];
  const [variable, key] = pathOf(node) ?? [];
  return variable === owner && key ? [key] : childrenOf(node).flatMap((child) => keysNeededBy(child, owner));
}

export type Condition = (variables: { answers: Record<string, unknown> }) => boolean;

export const environment = createEnvironment(true);

export function isMissingPart(error: unknown): boolean {
  return ['no_such_key', 'index_out_of_bounds'].includes((error as { code?: string }).code ?? '');
}

/**
 * The condition is false if it fails for want of an answer, or a part of one. If it fails in any other way it is true,
 * since a question too many gets noticed, and one too few does not.
 */
export function compileCondition(expression: string): Condition {
  const evaluate = environment.parse(expression);
  return (variables) => {
    try {
      return evaluate(variables) === true;
    } catch (error) {
      return !isMissingPart(error);
    }
  };
}

export type FormCondition = Condition & { needed: string[] };

/** A form asks a question only once every answer that its condition names has been given. */
export function compileFormCondition(expression: string): FormCondition {
  const holds = compileCondition(expression);
  const needed = keysNeededBy(environment.parse(expression).ast, 'answers');
  const applies: Condition = (variables) =>
    needed.every((key) => variables.answers[key] !== undefined) && holds(variables);
  return Object.assign(applies, { needed });
}
