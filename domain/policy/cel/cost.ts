import type { ASTNode } from '@marcbachmann/cel-js';
import { isRecord } from '../types/answer-type.js';
import { childrenOf, functionOf, loopOf, pathOf } from './syntax.js';

// The library cannot stop an evaluation that has begun. So its cost is estimated first, from the expression and the
// values that it reads, and never too low. The unit is the handling of one character, which takes up to 20 ns.

const nodeCost = 200;
const itemCost = 10;
/** A search compares characters far faster than a conversion handles them. */
const comparisonsPerUnit = 16;
/** `&&`, `||` and a loop go on after an error, so one may be thrown each time. */
const errorCost = 1_000;
/** The capital of `ΐ` is three characters. */
const upperCaseGrowth = 3;

/** Shared by all conditions of a form, by all checks, or by all rules. */
export interface Budget {
  left: number;
  /** An expression was left unevaluated, since it would have cost more than was left. */
  isExceeded: boolean;
}

export const newBudget = (): Budget => ({ left: 20_000_000, isExceeded: false });

/** How large a value is at most. */
interface Extent {
  size: number;
  /** Of the longest list in it. */
  length: number;
  /** Of its largest item. */
  itemSize: number;
}

const scalar: Extent = { size: 0, length: 0, itemSize: 0 };

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Of a value that is made of these, as by `+`. */
function joined(parts: Extent[]): Extent {
  return {
    size: sum(parts.map(({ size }) => size)),
    length: sum(parts.map(({ length }) => length)),
    itemSize: Math.max(0, ...parts.map(({ itemSize }) => itemSize)),
  };
}

function listOf(items: Extent[]): Extent {
  return {
    size: sum(items.map(({ size }) => size + itemCost)),
    length: Math.max(items.length, ...items.map(({ length }) => length)),
    itemSize: Math.max(0, ...items.map(({ size }) => size)),
  };
}

/** Answers do not change once they are read, and every expression may name the largest. */
const measured = new WeakMap<object, Extent>();

function extentOf(value: unknown): Extent {
  if (typeof value === 'string') return { ...scalar, size: value.length };
  if (typeof value !== 'object' || value === null) return scalar;
  const extent = measured.get(value) ?? listOf(Object.values(value).map(extentOf));
  measured.set(value, extent);
  return extent;
}

/** These operators and functions give a text or a list that is no larger than their operands. */
const growWithOperands = ['+', '?:', '.', '[]', 'filter', 'lowerAscii', 'trim', 'substring', 'string'];

function resultOf(node: ASTNode, operands: Extent[]): Extent {
  if (node.op === 'list' || node.op === 'map') return listOf(operands);
  if (functionOf(node) === 'upperAscii') return { ...scalar, size: joined(operands).size * upperCaseGrowth };
  return growWithOperands.includes(functionOf(node) ?? node.op) ? joined(operands) : scalar;
}

function workOf(node: ASTNode, operands: Extent[]): number {
  const sizes = operands.map(({ size }) => size);
  const [text = 0, sought = 0] = sizes;
  const search = functionOf(node) === 'contains' ? (text * sought) / comparisonsPerUnit : 0;
  return nodeCost + sum(sizes) + search + (node.op === '&&' || node.op === '||' ? errorCost : 0);
}

export function costOf(expression: ASTNode, variables: object): number {
  let cost = 0;

  /** `items` stands for the variables of the loops around the node, which is evaluated `times` times. */
  function estimate(node: ASTNode, times: number, items: Map<string, Extent>): Extent {
    const path = pathOf(node);
    if (path || node.op === 'value') {
      cost += times * nodeCost * (path?.length ?? 1);
      const value = path?.reduce<unknown>((owner, name) => (isRecord(owner) ? owner[name] : undefined), variables);
      return path ? (items.get(path[0] ?? '') ?? extentOf(value)) : extentOf(node.args);
    }
    const loop = loopOf(node);
    const operands = (loop ? [loop.list] : childrenOf(node)).map((child) => estimate(child, times, items));
    cost += times * workOf(node, operands);
    if (loop) {
      const list = joined(operands);
      cost += times * list.length * errorCost;
      const inLoop = new Map(items).set(loop.variable, { ...list, size: list.itemSize });
      for (const part of loop.body) estimate(part, times * list.length, inLoop);
    }
    return resultOf(node, operands);
  }

  estimate(expression, 1, new Map());
  return cost;
}
