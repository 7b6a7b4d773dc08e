import type { ASTNode } from '@marcbachmann/cel-js';
import type { z } from 'zod';
import { describeDuration, millisecondsOf } from '../../duration.js';
import { quoted } from '../../nearest.js';
import { failsWithout } from '../cel/absence.js';
import { environment } from '../cel/environment.js';
import { functionOf, guardFor, nodesOf, pathOf, sourceOf } from '../cel/syntax.js';
import type { CheckState } from '../checks.js';
import { defaultTimeToAppeal, type PolicyDocument, type policySchema } from '../policy.js';
import { holdingStates } from './check-states.js';

// What is valid in a policy, but may not do what was meant.

type Written = Omit<z.input<typeof policySchema>, 'requirements'> & { requirements?: WrittenField[] | null };

interface WrittenField {
  key: string;
  required?: boolean;
  when?: string;
  fields?: WrittenField[];
}

function timeWarnings({ vendors, appeals, retention, checks }: Written): string[] {
  const periods = (checks ?? []).map(({ every }) => ['every', every]);
  const inMinutes = [...Object.entries({ ...vendors, ...appeals, ...retention }), ...periods].filter(([, value]) =>
    /\d\s?m$/.test(String(value)),
  );
  const suspendsAtOnce = vendors?.onLapse === 'suspend' && millisecondsOf(vendors.grace ?? '1d') === 0;
  return [
    ...inMinutes.map(([key, value]) => `"${key}: ${value}" is in minutes. For months, use weeks: 26w is half a year.`),
    ...(suspendsAtOnce ? ['With a "grace" of 0, a request or a rollout suspends a vendor before it can answer.'] : []),
  ];
}

function appealWarnings({ appeals, retention }: Written): string[] {
  if (appeals === null)
    return ['The section "appeals" is empty, which allows none. For the defaults, write "appeals: {}".'];
  const kept = millisecondsOf(retention?.unsuccessful);
  return appeals && kept > 0 && kept < millisecondsOf(appeals.within ?? defaultTimeToAppeal)
    ? [`A rejection can be appealed for only ${describeDuration(kept)}, since "retention" then erases its application.`]
    : [];
}

/** Gives the function that tells whether a rule may find nothing at a path. */
function absenceIn({ requirements, checks }: Written): (path: string[]) => boolean {
  const optionalKeys = (fields?: WrittenField[] | null): string[] =>
    (fields ?? []).filter(({ required, when }) => required === false || when).map(({ key }) => key);
  const answers = optionalKeys(requirements);
  // A register's check does not apply without its number, and VIES covers only some countries.
  const ofRegisters = (checks ?? []).filter(
    ({ provider, number = '' }) => provider === 'vies' || answers.includes(number),
  );
  const keysOf: Record<string, string[]> = {
    answers,
    checks: [...optionalKeys(checks), ...ofRegisters.map(({ key }) => key)],
    findings: (checks ?? []).map(({ key }) => key),
  };
  const ofGroups = (requirements ?? []).flatMap(({ fields }) => optionalKeys(fields));
  const parts = new Set(['line2', 'region', 'postalCode', 'expiresOn', ...ofGroups]);
  return ([variable = '', ...members]) =>
    members.length === 1 && Object.hasOwn(keysOf, variable)
      ? Boolean(keysOf[variable]?.includes(members[0] ?? ''))
      : parts.has(members.at(-1) ?? '');
}

const failingFunctions = ['int', 'double', 'substring'];

/** When an expression cannot be evaluated, and what to do about it. */
function failureOf(ast: ASTNode, mayBeAbsent: (path: string[]) => boolean): string | undefined {
  const nodes = nodesOf(ast);
  const paths = new Map(nodes.map(pathOf).map((path) => [path?.join(), path]));
  const unguarded = [...paths.values()].findLast((path) => path && mayBeAbsent(path) && failsWithout(path, ast));
  if (unguarded) return `${sourceOf(unguarded)} is missing. Guard it with ${guardFor(unguarded)}`;
  const failing = nodes.map(functionOf).find((name) => failingFunctions.includes(name ?? ''));
  if (failing) return `${failing}() fails on a value. Do without it`;
  const readsItem = (node: ASTNode): boolean =>
    node.op === '[]' && !pathOf(node) && pathOf(node.args[0])?.join() !== 'checks';
  return nodes.some(readsItem) ? 'a list lacks that item. Use exists()' : undefined;
}

const answered: CheckState[] = ['passed', 'failed'];
const unanswered: CheckState[] = ['pending', 'timed_out'];

/** Whether one person is enough while a check has no answer, though an answer could lead to two. */
function isLaxWithoutAnswer(holdsIn: CheckState[], isDemand: boolean): boolean {
  const leadsToTwo = (state: CheckState): boolean => holdsIn.includes(state) === isDemand;
  return answered.some(leadsToTwo) && !unanswered.every(leadsToTwo);
}

/** The ways in which one person could approve what a `second_approval` rule is meant to leave to two. */
function secondApprovalWarnings(policy: Written, section: 'rules' | 'proposalRules'): string[] {
  const rules: { name: string; when: string; then: string }[] = policy[section] ?? [];
  const mayBeAbsent = absenceIn(policy);
  const upToLastDemand = rules.slice(0, rules.findLastIndex(({ then }) => then === 'second_approval') + 1);
  return upToLastDemand.flatMap(({ name, when, then }, index) => {
    const { ast } = environment.parse(when);
    const demand = quoted(rules.slice(index).find((rule) => rule.then === 'second_approval')?.name);
    const isDemand = then === 'second_approval';
    const risk = `One person can approve what ${demand} leaves to two`;
    const since = `since the rules end at ${quoted(name)}`;
    const failure = failureOf(ast, mayBeAbsent);
    const ofFailure = `${risk}, ${since} when ${failure}${isDemand ? '' : `, or put ${demand} first`}.`;
    const ofPending = (policy.checks ?? []).flatMap(({ key }) => {
      const states = holdingStates(ast, key);
      if (!states || !isLaxWithoutAnswer(states, isDemand)) return [];
      const check = sourceOf(['checks', key]);
      const meanwhile = `while ${check} is pending or has timed out`;
      return isDemand
        ? `${risk}, ${meanwhile}. Write ${check} != '${states.includes('failed') ? 'passed' : 'failed'}'.`
        : `${risk}, ${since} ${meanwhile}. Put ${demand} first.`;
    });
    return [...(failure ? [ofFailure] : []), ...ofPending];
  });
}

/** Of a valid policy. */
export function warningsAbout(document: PolicyDocument): string[] {
  const policy = document as Written;
  return [
    ...timeWarnings(policy),
    ...appealWarnings(policy),
    ...secondApprovalWarnings(policy, 'rules'),
    ...secondApprovalWarnings(policy, 'proposalRules'),
  ];
}
