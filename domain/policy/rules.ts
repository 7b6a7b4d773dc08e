import type { ASTNode } from '@marcbachmann/cel-js';
import type { Business } from '../business.js';
import { type Budget, newBudget } from './cel/cost.js';
import { compileExpression } from './cel/expression.js';
import { childrenOf, guardedPathOf, keysNeededBy, pathOf } from './cel/syntax.js';
import { checkIs, type CheckState } from './checks.js';
import { type FlagCode, flagMessages } from './flags.js';
import { inDefaultLanguage, type Text } from './parts.js';
import type { Answers } from './requirement.js';
import type { ProposalAction, RuleAction, Ruling } from './ruling.js';

/** What a rule, or a check's `when`, may read. */
export interface Facts {
  application: Business & { id: string; userId: string; createdAt: string; revision: number };
  applicant: { email: string; emailVerified: boolean; earlierApplications: number };
  /** The answers with sensitive ones unmasked, so no message may quote them. */
  answers: Answers;
  flags: FlagCode[];
  checks: Record<string, CheckState>;
  /** What each register has said, with the code of its failure. */
  findings?: Record<string, Record<string, string | boolean>>;
  /** For a proposal rule: the keys of what is proposed, sorted. */
  changed?: string[];
  /** The checks that have passed only because a person overruled their failure. No expression can read this. */
  overruled?: string[];
}

type AnyAction = RuleAction | ProposalAction;

export interface Rule<Action = RuleAction> {
  name: string;
  then: Action;
  reason?: string;
  /** Gives a text where it cannot be evaluated, which says why. */
  evaluate(facts: Facts, budget: Budget): boolean | string;
  /** The reason in each language that the policy gives. */
  reasons?: Text;
  readsCheck(key: string): boolean;
}

const everyCheck = '*';

/** Whatever it does with `checks` or `findings` other than naming one, such as a loop, may read them all. */
function checksReadBy(node: ASTNode): string[] {
  const [variable, key = everyCheck] = guardedPathOf(node) ?? pathOf(node) ?? [];
  return variable === 'checks' || variable === 'findings' ? [key] : childrenOf(node).flatMap(checksReadBy);
}

const failures = { error: 'it fails on these values', too_costly: 'the rules cost too much on these values' };

function whatIsMissing(ast: ASTNode, facts: Facts): string {
  const [answer, check, finding] = (['answers', 'checks', 'findings'] as const).map((owner) =>
    keysNeededBy(ast, owner).find((key) => facts[owner]?.[key] === undefined),
  );
  if (answer) return `answers.${answer} was not given`;
  if (check) return `the check ${check} was not asked for`;
  return finding ? `the check ${finding} has no finding` : 'a part of an answer is missing';
}

export function compileRule<Action>({
  name,
  when,
  then,
  reason,
}: Pick<Rule<Action>, 'name' | 'then'> & { when: string; reason?: Text }): Rule<Action> {
  const expression = compileExpression(when);
  const read = checksReadBy(expression.ast);
  return {
    name,
    then,
    reason: reason && inDefaultLanguage(reason),
    reasons: reason,
    readsCheck: (key) => read.includes(key) || read.includes(everyCheck),
    evaluate(facts, budget) {
      const evaluation = expression.evaluate(facts, budget);
      if ('value' in evaluation)
        return typeof evaluation.value === 'boolean' ? evaluation.value : 'it gives neither true nor false';
      return evaluation.failure === 'missing' ? whatIsMissing(expression.ast, facts) : failures[evaluation.failure];
    },
  };
}

function describeChecks({ checks }: Facts, matters: (key: string, state: CheckState) => boolean): string[] {
  return Object.entries(checks).flatMap(([key, state]) =>
    matters(key, state) ? `The check ${key} ${checkIs[state]}.` : [],
  );
}

function whyNoneHolds(facts: Facts): string {
  const { flags } = facts;
  const flagged = flags.length > 0 ? [`It has the ${flags.length > 1 ? 'flags' : 'flag'} ${flags.join(', ')}.`] : [];
  return ['No rule holds.', ...flagged, ...describeChecks(facts, (_key, state) => state !== 'passed')].join(' ');
}

/** An earlier rule counts too, since it might have held if its check had been answered. */
function missingKnowledge(consulted: Rule<AnyAction>[], facts: Facts): string[] {
  const isRead = (key: string): boolean => consulted.some((rule) => rule.readsCheck(key));
  return describeChecks(facts, (key, state) => (state === 'pending' || state === 'timed_out') && isRead(key));
}

const blockingFlags: FlagCode[] = ['slug_taken', 'applicant_banned'];

const consequences = {
  approve: 'approves',
  accept: 'accepts',
  reject: 'rejects',
  review: 'leaves it to a person',
  second_approval: 'asks for the approval of two people',
};

function firstThatHolds<Action extends AnyAction>(
  rules: Rule<Action>[],
  facts: Facts,
  unverified: string[],
  budget: Budget,
): Ruling<Action> {
  for (const [index, { name, then, evaluate }] of rules.entries()) {
    const toPerson = (why: string): Ruling<Action> => ({
      rule: name,
      then: 'review',
      why: `The rule "${name}" ${why}`,
    });
    const holds = evaluate(facts, budget);
    if (typeof holds === 'string') return toPerson(`cannot be evaluated: ${holds}.`);
    if (!holds) continue;

    const blocked = blockingFlags.filter((code) => facts.flags.includes(code)).map((code) => flagMessages[code]);
    const admits = then === 'approve' || then === 'accept';
    const doubts = [
      ...(admits || then === 'reject' ? missingKnowledge(rules.slice(0, index + 1), facts) : []),
      ...(admits ? [...blocked, ...unverified] : []),
    ];
    if (doubts.length > 0) return toPerson(`holds, but cannot ${then}. ${doubts.join(' ')}`);
    return { rule: name, then, why: `The rule "${name}" holds, and ${consequences[then]}.` };
  }
  return { rule: null, then: 'review', why: whyNoneHolds(facts) };
}

/**
 * The rule that would ask for two people, had nobody overruled a failed check. An earlier rule comes before it only if
 * that rule rejects, or ends the list with and without the overruling.
 */
function demandDespiteOverruling(
  rules: Rule<AnyAction>[],
  facts: Facts,
  ruling: Ruling<AnyAction>,
  budget: Budget,
): Ruling<never> | undefined {
  const overruled = (facts.overruled ?? []).filter((key) => key in facts.checks);
  if (overruled.length === 0) return undefined;
  const asFailed: Facts = {
    ...facts,
    checks: { ...facts.checks, ...Object.fromEntries(overruled.map((key) => [key, 'failed' as const])) },
  };
  for (const { name, then, evaluate } of rules) {
    const [holds, wouldHold] = [evaluate(facts, budget), evaluate(asFailed, budget)];
    if (then === 'second_approval' && wouldHold === true) {
      const why = `The rule "${name}" asks for the approval of two people, since a person overruled the failure of ${overruled.join(', ')}.`;
      return { rule: name, then, why };
    }
    if ((name === ruling.rule && ruling.then === 'reject') || (holds !== false && wouldHold !== false)) break;
  }
  return undefined;
}

/** Otherwise an applicant could get round a second approval by sending very long answers. */
function demandForUnevaluated(rules: Rule<AnyAction>[]): Ruling<never> | undefined {
  const { name } = rules.find(({ then }) => then === 'second_approval') ?? {};
  const why = `The rules cost too much on these values, so "${name}" may hold, and asks for the approval of two people.`;
  return name === undefined ? undefined : { rule: name, then: 'second_approval', why };
}

/** The first rule that holds is applied. `unverified` says what a person must see to before a rule may approve or accept. */
export function applyRules<Action extends AnyAction>(
  rules: Rule<Action>[],
  facts: Facts,
  unverified: string[],
): Ruling<Action> {
  const budget = newBudget();
  const ruling = firstThatHolds(rules, facts, unverified, budget);
  if (ruling.then === 'second_approval') return ruling;
  const demand = demandDespiteOverruling(rules, facts, ruling, budget);
  return demand ?? (budget.isExceeded ? demandForUnevaluated(rules) : undefined) ?? ruling;
}
