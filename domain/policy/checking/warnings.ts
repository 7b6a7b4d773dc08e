import type { ASTNode } from '@marcbachmann/cel-js';
import type { z } from 'zod';
import { millisecondsOf } from '../../duration.js';
import { environment } from '../cel/environment.js';
import { functionOf, guardedPathOf, guardFor, nodesOf, pathOf, sourceOf, textOf } from '../cel/syntax.js';
import { quoted } from '../nearest.js';
import type { PolicyDocument, policySchema } from '../policy.js';

// What is valid in a policy, but may not do what was meant.

type Written = Omit<z.input<typeof policySchema>, 'requirements'> & { requirements?: WrittenField[] | null };

interface WrittenField {
  key: string;
  required?: boolean;
  when?: string;
  fields?: WrittenField[];
}

function timeWarnings({ vendors, retention }: Written): string[] {
  const inMinutes = Object.entries({ ...vendors, ...retention }).filter(([, value]) => /\d\s?m$/.test(String(value)));
  const suspendsAtOnce = vendors?.onLapse === 'suspend' && millisecondsOf(vendors.grace ?? '1d') === 0;
  return [
    ...inMinutes.map(([key, value]) => `"${key}: ${value}" is in minutes. For months, use weeks: 26w is half a year.`),
    ...(suspendsAtOnce ? ['With a "grace" of 0, a request or a rollout suspends a vendor before it can answer.'] : []),
  ];
}

/** Gives the function that tells whether a rule may find nothing at a path. */
function absenceIn({ requirements, checks }: Written): (path: string[]) => boolean {
  const optionalKeys = (fields?: WrittenField[] | null): string[] =>
    (fields ?? []).filter(({ required, when }) => required === false || when).map(({ key }) => key);
  const keysOf: Record<string, string[]> = { answers: optionalKeys(requirements), checks: optionalKeys(checks) };
  const ofGroups = (requirements ?? []).flatMap(({ fields }) => optionalKeys(fields));
  const parts = new Set(['line2', 'region', 'postalCode', 'expiresOn', ...ofGroups]);
  return ([variable = '', ...members]) =>
    members.length === 1 && Object.hasOwn(keysOf, variable)
      ? Boolean(keysOf[variable]?.includes(members[0] ?? ''))
      : parts.has(members.at(-1) ?? '');
}

const failingFunctions = ['int', 'double', 'substring'];

/** When an expression cannot be evaluated, and what to do about it. */
function failureOf(nodes: ASTNode[], mayBeAbsent: (path: string[]) => boolean): string | undefined {
  const guarded = new Set(nodes.map((node) => guardedPathOf(node)?.join()));
  const unguarded = nodes.map(pathOf).findLast((path) => path && mayBeAbsent(path) && !guarded.has(path.join()));
  if (unguarded) return `${sourceOf(unguarded)} is missing. Guard it with ${guardFor(unguarded)}`;
  const failing = nodes.map(functionOf).find((name) => failingFunctions.includes(name ?? ''));
  if (failing) return `${failing}() fails on a value. Do without it`;
  return nodes.some((node) => node.op === '[]' && !pathOf(node)) ? 'a list lacks that item. Use exists()' : undefined;
}

const unanswered = ['pending', 'timed_out'];

/** The checks whose failure it looks for, while it passes over one that has no answer. */
function checksAwaitedToFail(nodes: ASTNode[]): string[] {
  const comparisons = nodes.flatMap((node) => {
    if (node.op !== '==' && node.op !== 'in' && node.op !== '!=') return [];
    const check = node.args.map(pathOf).find((path) => path?.[0] === 'checks' && path.length === 2);
    return check ? { check: sourceOf(check), excludes: node.op === '!=', states: nodesOf(node).map(textOf) } : [];
  });
  return [...new Set(comparisons.map(({ check }) => check))].filter((check) => {
    const statesIn = (excludes: boolean): unknown[] =>
      comparisons.filter((each) => each.check === check && each.excludes === excludes).flatMap(({ states }) => states);
    const [wanted, excluded] = [statesIn(false), statesIn(true)];
    return unanswered.some(
      (state) => excluded.includes(state) || (wanted.includes('failed') && !wanted.includes(state)),
    );
  });
}

/** The ways in which one person could approve what a `second_approval` rule is meant to leave to two. */
function secondApprovalWarnings(policy: Written): string[] {
  const rules = policy.rules ?? [];
  const mayBeAbsent = absenceIn(policy);
  const upToLastDemand = rules.slice(0, rules.findLastIndex(({ then }) => then === 'second_approval') + 1);
  return upToLastDemand.flatMap(({ name, when, then }, index) => {
    const nodes = nodesOf(environment.parse(when).ast);
    const demand = quoted(rules.slice(index).find((rule) => rule.then === 'second_approval')?.name);
    const isDemand = then === 'second_approval';
    const failure = failureOf(nodes, mayBeAbsent);
    const ofFailure =
      `One person can approve what ${demand} leaves to two, since the rules end at ${quoted(name)} ` +
      `when ${failure}${isDemand ? '' : `, or put ${demand} first`}.`;
    const ofPending = (check: string): string =>
      `One person can approve what ${demand} leaves to two, while ${check} is pending or has timed out. ` +
      `Write ${check} != 'passed'.`;
    return [...(failure ? [ofFailure] : []), ...(isDemand ? checksAwaitedToFail(nodes).map(ofPending) : [])];
  });
}

/** Of a valid policy. */
export function warningsAbout(document: PolicyDocument): string[] {
  return [...timeWarnings(document as Written), ...secondApprovalWarnings(document as Written)];
}
