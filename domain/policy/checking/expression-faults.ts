import type { ASTNode, Environment, ObjectSchema } from '@marcbachmann/cel-js';
import { advice, quoted } from '../../nearest.js';
import { createEnvironment } from '../cel/environment.js';
import {
  childrenOf,
  functionOf,
  guardedPathOf,
  guardFor,
  loopFunctions,
  loopOf,
  nodesOf,
  pathOf,
} from '../cel/syntax.js';
import { type CelType, isRecord } from '../types/answer-type.js';
import { type KnownValues, valueFaults } from './value-faults.js';

/** What the expressions of one section may read. */
export interface Scope {
  variables: Record<string, CelType>;
  values: KnownValues;
}

const maxFaultsOfOneKind = 5;

/** The cost of each can be estimated before it runs, which `cel/cost.ts` does. */
// prettier-ignore
const functions = [
  ...loopFunctions,
  'has', 'size', 'contains', 'startsWith', 'endsWith', 'lowerAscii', 'upperAscii', 'trim', 'substring',
  'int', 'double', 'string',
];

function costFaults(node: ASTNode): string[] {
  const name = functionOf(node);
  if (name === undefined) return [];
  if (!functions.includes(name)) return [`The function ${quoted(name)} cannot be used.${advice(name, functions)}`];
  const isNested = loopOf(node)?.body.some((part) => nodesOf(part).some(loopOf));
  return isNested ? [`One loop inside another costs too much. Use one ${name} at a time.`] : [];
}

function typeAt(path: string[], variables: Scope['variables']): CelType | undefined {
  return path.reduce<CelType | undefined>(
    (type, name) => (isRecord(type) ? (Object.hasOwn(type, name) ? type[name] : undefined) : type && 'dyn'),
    variables,
  );
}

function pathFaults(path: string[], variables: Scope['variables']): string[] {
  if (path.join() === 'answers') return ['Name one answer, like answers.country.'];
  const known = path.findIndex((_name, index) => !typeAt(path.slice(0, index + 1), variables));
  if (known < 0) return [];
  const others = Object.keys(typeAt(path.slice(0, known), variables) ?? {});
  const hyphenated = others.find((other) => other.startsWith(`${path[known]}-`));
  const owner = path.slice(0, known).join('.');
  const hint = hyphenated
    ? ` Write ${owner}['${hyphenated}'], and guard it with '${hyphenated}' in ${owner}.`
    : advice(path[known], others);
  return [`${quoted(path.slice(0, known + 1).join('.'))} is not known.${hint}`];
}

function* nameFaults(node: ASTNode, variables: Scope['variables']): Generator<string> {
  const guarded = guardedPathOf(node);
  // On a list, `in` looks for an item and not for a key.
  const asksForKey = guarded && isRecord(typeAt(guarded.slice(0, -1), variables));
  const path = asksForKey ? guarded : pathOf(node);
  if (path) return yield* pathFaults(path, variables);
  const loop = loopOf(node);
  for (const child of loop ? [loop.list] : childrenOf(node)) yield* nameFaults(child, variables);
  if (!loop) return;

  const listType = typeAt(pathOf(loop.list) ?? [], variables);
  const inLoop = { ...variables, [loop.variable]: Array.isArray(listType) ? listType[0] : 'dyn' };
  for (const part of loop.body) yield* nameFaults(part, inLoop);
}

/** CEL's `has` takes only names that follow a dot. */
function guardFaults(node: ASTNode): string[] {
  const path = functionOf(node) === 'has' && nodesOf(node).some(({ op }) => op === '[]') && guardedPathOf(node);
  return path ? [`has() takes no brackets. Write ${guardFor(path)}.`] : [];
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

/**
 * Objects are maps when an expression runs, but the type check knows them as records, which lack `in`. So it is shown
 * an empty map in their place, padded to keep the positions in its messages right.
 */
function forTypeCheck(expression: string, nodes: ASTNode[], variables: Scope['variables']): string {
  return nodes.reduce((text, node) => {
    const owner = node.op === 'in' && guardedPathOf(node) && node.args[1];
    if (!owner || !isRecord(typeAt(pathOf(owner) ?? [], variables))) return text;
    const { start, end } = owner.range;
    return text.slice(0, start) + '{}'.padEnd(end - start) + text.slice(end);
  }, expression);
}

/** The advice for an unknown word compares it with every known one, which is too slow for thousands of them. */
function firstFew(faults: Iterable<string>): string[] {
  const first: string[] = [];
  for (const fault of faults) if (first.push(fault) === maxFaultsOfOneKind) break;
  return first;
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
    const read = nodes
      .map((node) => guardedPathOf(node) ?? pathOf(node))
      .map((path) => (path?.[0] === 'answers' ? path[1] : undefined));
    const faults = [
      ...nodes.flatMap(costFaults),
      ...firstFew(nameFaults(parsed.ast, scope.variables)),
      ...nodes.flatMap(guardFaults),
      ...firstFew(valueFaults(parsed.ast, scope.values)),
      ...later
        .filter((key) => read.includes(key))
        .map((key) => `A condition reads only earlier answers, and ${quoted(key)} is not one. Move it up.`),
    ];
    if (faults.length > 0) return [...new Set(faults)];
    const { error, type } = environment.check(forTypeCheck(expression, nodes, scope.variables));
    if (error) return [described(error, expression)];
    return type === 'bool' || type === 'dyn' ? [] : [`Must be true or false, but is of the type ${type}.`];
  };
}
