import { millisecondsOf } from '../duration.js';
import { type Retention, retentionOf } from '../privacy/retention.js';
import { compileFormCondition, type FormCondition } from './cel/conditions.js';
import { newBudget } from './cel/cost.js';
import { type CheckDefinition, compileCheck } from './check-definitions.js';
import { defaultTimeToAppeal, type PolicyDocument, policySchema, type Requirement } from './policy.js';
import { isRegister, registerTraits } from './registers.js';
import { compileRule, type Facts, type Rule } from './rules.js';
import type { ProposalAction } from './ruling.js';
import type { Field } from './types/answer-type.js';
import { typeOf } from './types/index.js';

export interface ReviewSettings {
  selfApproval: boolean;
  reapplyAfterMs: number;
  reservedSlugs: ReadonlySet<string>;
  receipt: boolean;
  tellStaff: boolean;
}

export interface VendorTerms {
  remindBeforeMs: number;
  graceMs: number;
  onLapse: 'flag' | 'suspend';
  /** With 0, never. */
  recertifyEveryMs: number;
  closingNoticeMs: number;
}

export interface AppealTerms {
  withinMs: number;
  answerWithinMs: number;
  sameReviewer: boolean;
}

/** One version, ready to be applied. */
export interface Policy {
  version: number;
  requirements: Requirement[];
  /** By the key of each requirement that has one. */
  conditions: Map<string, FormCondition>;
  /** Whether it asks for a document or a sensitive answer. */
  needsKeys: boolean;
  review: ReviewSettings;
  checks: CheckDefinition[];
  rules: Rule[];
  proposalRules: Rule<ProposalAction>[];
  vendors: VendorTerms;
  /** Null where it allows none. */
  appeals: AppealTerms | null;
  retention: Retention;
}

function needsKeys(field: Field & { fields?: Field[] }): boolean {
  return field.type === 'document' || typeOf(field).hasSecrets(field) || (field.fields ?? []).some(needsKeys);
}

export function compilePolicy(version: number, document: PolicyDocument): Policy {
  const { review, checks, rules, proposalRules, vendors, appeals, retention, ...sections } =
    policySchema.parse(document);
  const requirements = sections.requirements ?? [];
  return {
    version,
    requirements,
    conditions: new Map(requirements.flatMap(({ key, when }) => (when ? [[key, compileFormCondition(when)]] : []))),
    needsKeys: requirements.some(needsKeys),
    review: {
      selfApproval: review?.selfApproval ?? true,
      reapplyAfterMs: millisecondsOf(review?.reapplyAfter),
      reservedSlugs: new Set(review?.reservedSlugs),
      receipt: review?.receipt ?? false,
      tellStaff: review?.tellStaff ?? false,
    },
    checks: (checks ?? []).map((check) => compileCheck(check, requirements)),
    rules: (rules ?? []).map(compileRule),
    proposalRules: (proposalRules ?? []).map(compileRule),
    vendors: {
      remindBeforeMs: millisecondsOf(vendors?.remindBefore ?? '30d'),
      graceMs: millisecondsOf(vendors?.grace ?? '14d'),
      onLapse: vendors?.onLapse ?? 'flag',
      recertifyEveryMs: millisecondsOf(vendors?.recertifyEvery),
      closingNoticeMs: millisecondsOf(vendors?.closingNotice ?? '30d'),
    },
    appeals: appeals
      ? {
          withinMs: millisecondsOf(appeals.within ?? defaultTimeToAppeal),
          answerWithinMs: millisecondsOf(appeals.answerWithin ?? '14d'),
          sameReviewer: appeals.sameReviewer ?? false,
        }
      : null,
    retention: retentionOf(retention),
  };
}

export const emptyPolicy = compilePolicy(0, {});

function hasNumberToAsk({ provider, number = '' }: CheckDefinition, { answers, application }: Facts): boolean {
  if (!isRegister(provider)) return true;
  const given = number === 'businessName' ? application.businessName : answers[number];
  return typeof given === 'string' && registerTraits[provider].covers(given);
}

/** The checks whose condition holds, and whose register, if they have one, covers the number. */
export function checksThatApply({ checks }: Policy, facts: Facts): CheckDefinition[] {
  const budget = newBudget();
  return checks.filter((check) => hasNumberToAsk(check, facts) && check.applies(facts, budget));
}

/** The sanctions lists that these policies screen against. */
export function listsNamedIn(policies: Policy[]): string[] {
  return [...new Set(policies.flatMap(({ checks }) => checks.flatMap(({ lists = [] }) => lists)))].sort();
}
