import type { ASTNode } from '@marcbachmann/cel-js';
import type { Application, Business } from '../applications/application.js';
import type { Check, CheckState } from '../applications/checks.js';
import { type FlagCode, flagMessages } from '../applications/flags.js';
import type { RuleAction, Ruling } from '../applications/ruling.js';
import { childrenOf, environment, isMissingPart, keysNeededBy, pathOf } from './expressions.js';
import { inDefaultLanguage, type Text } from './parts.js';
import type { Answers } from './requirement.js';

/** What a rule, or a check's `when`, may read. */
export interface Facts {
  application: Business & Pick<Application, 'id' | 'userId' | 'createdAt' | 'revision'>;
  applicant: { email: string; emailVerified: boolean; earlierApplications: number };
  /** Whole, so nothing may quote them. */
  answers: Answers;
  flags: FlagCode[];
  checks: Record<string, CheckState>;
}

export function statesOf(checks: Check[]): Facts['checks'] {
  return Object.fromEntries(checks.map(({ key, state }) => [key, state]));
}

export interface Rule {
  name: string;
  then: RuleAction;
  reason?: string;
  /** Gives a text where it cannot be evaluated, which says why. */
  evaluate(facts: Facts): boolean | string;
  /** The reason in each language that the policy gives. */
  reasons?: Text;
  readsCheck(key: string): boolean;
}

const everyCheck = '*';

/** Whatever it does with `checks` other than naming one, such as a loop, may read them all. */
function checksReadBy(node: ASTNode): string[] {
  const [variable, key = everyCheck] = pathOf(node) ?? [];
  return variable === 'checks' ? [key] : childrenOf(node).flatMap(checksReadBy);
}

/** CEL's own messages can quote a sensitive answer. */
function causeOf(error: unknown, ast: ASTNode, facts: Facts): string {
  if (!isMissingPart(error)) return 'it fails on these values';
  const [answer, check] = (['answers', 'checks'] as const).map((owner) =>
    keysNeededBy(ast, owner).find((key) => facts[owner][key] === undefined),
  );
  if (answer) return `answers.${answer} was not given`;
  return check ? `the check ${check} was not asked for` : 'a part of an answer is missing';
}

export function compileRule({
  name,
  when,
  then,
  reason,
}: Pick<Rule, 'name' | 'then'> & { when: string; reason?: Text }): Rule {
  const expression = environment.parse(when);
  const read = checksReadBy(expression.ast);
  return {
    name,
    then,
    reason: reason && inDefaultLanguage(reason),
    reasons: reason,
    readsCheck: (key) => read.includes(key) || read.includes(everyCheck),
    evaluate(facts) {
      try {
        const result: unknown = expression(facts);
        return typeof result === 'boolean' ? result : 'it gives neither true nor false';
      } catch (error) {
        return causeOf(error, expression.ast, facts);
      }
    },
  };
}

const checkIs = { pending: 'is pending', passed: 'has passed', failed: 'has failed', timed_out: 'has timed out' };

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
function missingKnowledge(consulted: Rule[], facts: Facts): string[] {
  const isRead = (key: string): boolean => consulted.some((rule) => rule.readsCheck(key));
  return describeChecks(facts, (key, state) => (state === 'pending' || state === 'timed_out') && isRead(key));
}

const blockingFlags: FlagCode[] = ['slug_taken', 'applicant_banned'];

const consequences = {
  approve: 'approves',
  reject: 'rejects',
  review: 'leaves it to a person',
  second_approval: 'asks for the approval of two people',
};

/** The first rule that holds is applied. `unverified` says what a person must see to before a rule may approve. */
export function applyRules(rules: Rule[], facts: Facts, unverified: string[]): Ruling {
  for (const [index, { name, then, evaluate }] of rules.entries()) {
    const toPerson = (why: string): Ruling => ({ rule: name, then: 'review', why: `The rule "${name}" ${why}` });
    const holds = evaluate(facts);
    if (typeof holds === 'string') return toPerson(`cannot be evaluated: ${holds}.`);
    if (!holds) continue;

    const blocked = blockingFlags.filter((code) => facts.flags.includes(code)).map((code) => flagMessages[code]);
    const doubts = [
      ...(then === 'approve' || then === 'reject' ? missingKnowledge(rules.slice(0, index + 1), facts) : []),
      ...(then === 'approve' ? [...blocked, ...unverified] : []),
    ];
    if (doubts.length > 0) return toPerson(`holds, but cannot ${then}. ${doubts.join(' ')}`);
    return { rule: name, then, why: `The rule "${name}" holds, and ${consequences[then]}.` };
  }
  return { rule: null, then: 'review', why: whyNoneHolds(facts) };
}
