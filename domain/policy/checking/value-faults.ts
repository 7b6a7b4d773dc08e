import type { ASTNode } from '@marcbachmann/cel-js';
import { advice, quoted } from '../../nearest.js';
import { childrenOf, functionOf, loopOf, pathOf, textOf } from '../cel/syntax.js';
import { flagCodes } from '../flags.js';

// A comparison with a misspelt flag, state or option would never hold, and nobody would notice.

/** By dotted path: all that a variable, or each item of a list, can be. */
export type KnownValues = Map<string, ReadonlySet<string>>;

/** One side of a comparison: the variable that it reads, or the texts that are written there. */
interface Operand {
  name?: string;
  texts: string[];
}

/** What the variable of each surrounding loop stands for. */
type LoopVariables = Map<string, Operand>;

function operandOf(node: ASTNode, inLoops: LoopVariables): Operand {
  const [variable, ...members] = pathOf(node) ?? [];
  if (variable !== undefined) {
    const { name, texts } = inLoops.get(variable) ?? { name: variable, texts: [] };
    return { name: name && [name, ...members].join('.'), texts };
  }
  // What is left of a list, and one of its items, can be whatever its items can.
  const list = functionOf(node) === 'filter' ? loopOf(node)?.list : node.op === '[]' ? node.args[0] : undefined;
  if (list) return operandOf(list, inLoops);
  return { texts: (node.op === 'list' ? node.args : [node]).flatMap((each) => textOf(each) ?? []) };
}

function* equalityFaults({ name = '' }: Operand, other: Operand, values: KnownValues): Generator<string> {
  const known = values.get(name);
  if (!known) return;
  for (const text of other.texts.filter((each) => !known.has(each)))
    yield `${name} ${name === 'flags' || name === 'changed' ? 'never holds' : 'is never'} ${quoted(text)}.${advice(text, [...known])}`;
}

function* orderFaults({ op }: ASTNode, ...sides: Operand[]): Generator<string> {
  const texts = sides.flatMap((side) => side.texts);
  const sorted = texts.toSorted();
  if (op !== 'in' && sides.some(({ name }) => name === 'changed') && texts.join() !== sorted.join())
    yield `changed is sorted. Write [${sorted.map((key) => `'${key}'`).join(', ')}].`;
}

const searches = new Map<string | undefined, (text: string, sought: string) => boolean>([
  ['startsWith', (text, sought) => text.startsWith(sought)],
  ['endsWith', (text, sought) => text.endsWith(sought)],
  ['contains', (text, sought) => text.includes(sought)],
]);

function* comparisonFaults(node: ASTNode, values: KnownValues, inLoops: LoopVariables): Generator<string> {
  const finds = searches.get(functionOf(node));
  const compares = finds || node.op === '==' || node.op === '!=' || node.op === 'in';
  const [left, right] = compares ? childrenOf(node).map((child) => operandOf(child, inLoops)) : [];
  if (!left || !right) return;
  if (!finds) {
    yield* equalityFaults(left, right, values);
    yield* equalityFaults(right, left, values);
    yield* orderFaults(node, left, right);
  } else if (left.name === 'flags') {
    for (const sought of right.texts.filter((text) => !flagCodes.some((code) => finds(code, text))))
      yield `No flag is found by ${functionOf(node)}(${quoted(sought)}). The flags are: ${flagCodes.join(', ')}.`;
  }
}

export function* valueFaults(
  node: ASTNode,
  values: KnownValues,
  inLoops: LoopVariables = new Map(),
): Generator<string> {
  yield* comparisonFaults(node, values, inLoops);
  const loop = loopOf(node);
  for (const child of loop ? [loop.list] : childrenOf(node)) yield* valueFaults(child, values, inLoops);
  if (!loop) return;
  const inThisLoop = new Map(inLoops).set(loop.variable, operandOf(loop.list, inLoops));
  for (const part of loop.body) yield* valueFaults(part, values, inThisLoop);
}
