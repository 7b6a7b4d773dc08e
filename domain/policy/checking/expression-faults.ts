import type { ASTNode, Environment, ObjectSchema } from '@marcbachmann/cel-js';
import { childrenOf, createEnvironment, nodesOf, pathOf } from '../expressions.js';
import { advice, quoted } from '../nearest.js';
import { type CelType, isRecord } from '../types/answer-type.js';

/** What the expressions of one section may read. */
export interface Scope {
  variables: Record<string, CelType>;
  /** By dotted path: all that a variable can be, such as a choice's options. */
  values: Map<string, readonly string[]>;
}

const loops = ['exists', 'exists_one', 'all', 'filter'];

/** None of these can make a value grow or backtrack, so an expression costs at most its length times one list's. */
const functions = [
  ...loops,
  ...['has', 'size', 'contains', 'startsWith', 'endsWith', 'lowerAscii', 'upperAscii', 'trim', 'substring'],
  ...['int', 'double', 'string'],
];

const isLoop = (node: ASTNode): boolean => node.op === 'rcall' && loops.includes(node.args[0]);

function costFaults(node: ASTNode): string[] {
  if (node.op !== 'call' && node.op !== 'rcall') return [];
  const [name] = node.args;
  if (!functions.includes(name)) return [`The function ${quoted(name)} cannot be used.${advice(name, functions)}`];
  const isNested = node.op === 'rcall' && isLoop(node) && node.args[2].flatMap(nodesOf).some(isLoop);
  return isNested ? [`One loop inside another costs too much. Use one ${name} at a time.`] : [];
}

function typeAt(path: string[], variables: Scope['variables']): CelType | undefined {
  return path.reduce<CelType | undefined>(
    (type, name) => (isRecord(type) ? (Object.hasOwn(type, name) ? type[name] : undefined) : type && 'dyn'),
    variables,
  );
}

function nameFaults(node: ASTNode, variables: Scope['variables']): string[] {
  const path = pathOf(node);
  if (path?.join() === 'answers') return ['Name one answer, like answers.country.'];
  if (path) {
    const known = path.findIndex((_name, index) => !typeAt(path.slice(0, index + 1), variables));
    if (known < 0) return [];
    const others = Object.keys(typeAt(path.slice(0, known), variables) ?? {});
    return [`${quoted(path.slice(0, known + 1).join('.'))} is not known.${advice(path[known], others)}`];
  }
  if (node.op !== 'rcall' || !isLoop(node)) return childrenOf(node).flatMap((child) => nameFaults(child, variables));

  const [, list, [item, ...body]] = node.args;
  const listType = typeAt(pathOf(list) ?? [], variables);
  const inLoop = { ...variables, [String(item?.args)]: Array.isArray(listType) ? listType[0] : 'dyn' };
  return [...nameFaults(list, variables), ...body.flatMap((part) => nameFaults(part, inLoop))];
}

/** A comparison with a misspelt option would never hold, and nobody would notice. */
function valueFaults(node: ASTNode, { values }: Scope): string[] {
  if (node.op !== '==' && node.op !== '!=' && node.op !== 'in') return [];
  return [node.args, node.args.toReversed()].flatMap(([variable, other]) => {
    const name = (variable && pathOf(variable)?.join('.')) ?? '';
    const known = values.get(name);
    if (!known || !other) return [];
    return (other.op === 'list' ? other.args : [other])
      .filter(({ op, args }) => op === 'value' && typeof args === 'string' && !known.includes(args))
      .map(
        ({ args }) => `${name} ${name === 'flags' ? 'never holds' : 'is never'} ${quoted(args)}.${advice(args, known)}`,
      );
  });
}

function schemaOf(fields: Record<string, CelType>): ObjectSchema {
  const entries = Object.entries(fields).map(([name, type]) => {
    if (typeof type === 'string') return [name, type];
    return [name, Array.isArray(type) ? 'list<dyn>' : schemaOf(type)];
  });
  return Object.fromEntries(entries) as ObjectSchema;
}

function environmentOf({ variables }: Scope): Environment {
  const environment = createEnvironment(false);
  for (const [name, type] of Object.entries(schemaOf(variables))) {
    environment.registerVariable(typeof type === 'string' ? { name, type } : { name, schema: type });
  }
  return environment;
}

function described(error: unknown, expression: string): string {
  const { summary = 'It cannot be read', range } = error as { summary?: string; range?: { start: number } };
  const cause = summary.replace(/^no such overload: /, 'These types do not go together: ').slice(0, 200);
  const hint = /(?<![=!<>])=(?!=)/.test(expression.slice(range?.start, (range?.start ?? 0) + 2))
    ? ' Compare with ==.'
    : '';
  return `${cause}${range ? `, at character ${range.start + 1}` : ''}.${hint}`;
}

/** Gives the function that says what is wrong with an expression. `later` are the answers that it may not read. */
export function expressionChecker(scope: Scope): (expression: string, later?: string[]) => string[] {
  const environment = environmentOf(scope);
  return (expression, later = []) => {
    let parsed: ReturnType<Environment['parse']>;
    try {
      parsed = environment.parse(expression);
    } catch (error) {
      return [described(error, expression)];
    }
    const nodes = nodesOf(parsed.ast);
    const read = nodes.map(pathOf).map((path) => (path?.[0] === 'answers' ? path[1] : undefined));
    const faults = [
      ...nodes.flatMap(costFaults),
      ...nameFaults(parsed.ast, scope.variables),
      ...nodes.flatMap((node) => valueFaults(node, scope)),
      ...later
        .filter((key) => read.includes(key))
        .map((key) => `A condition reads only earlier answers, and ${quoted(key)} is not one. Move it up.`),
    ];
    if (faults.length > 0) return [...new Set(faults)];
    const { error, type } = parsed.check();
    if (error) return [described(error, expression)];
    return type === 'bool' || type === 'dyn' ? [] : [`Must be true or false, but is of the type ${type}.`];
  };
}
