import { millisecondsOf } from '../duration.js';
import { type Retention, retentionOf } from '../privacy/retention.js';
import { compileCondition, compileFormCondition, type Condition, type FormCondition } from './cel/conditions.js';
import { newBudget } from './cel/cost.js';
import { inDefaultLanguage } from './parts.js';
import { type PolicyDocument, policySchema, type Requirement } from './policy.js';
import { compileRule, type Facts, type Rule } from './rules.js';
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

interface CheckRequest {
  key: string;
  label: string;
  /** With 0 it never times out. */
  timeoutMs: number;
  applies: Condition;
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
  checks: CheckRequest[];
  rules: Rule[];
  vendors: VendorTerms;
  retention: Retention;
}

function needsKeys(field: Field & { fields?: Field[] }): boolean {
  return field.type === 'document' || typeOf(field).hasSecrets(field) || (field.fields ?? []).some(needsKeys);
}

export function compilePolicy(version: number, document: PolicyDocument): Policy {
  const { review, checks, rules, vendors, retention, ...sections } = policySchema.parse(document);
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
    checks: (checks ?? []).map(({ key, label, timeout, when = 'true' }) => ({
      key,
      label: inDefaultLanguage(label),
      timeoutMs: millisecondsOf(timeout),
      applies: compileCondition(when),
    })),
    rules: (rules ?? []).map(compileRule),
    vendors: {
      remindBeforeMs: millisecondsOf(vendors?.remindBefore ?? '30d'),
      graceMs: millisecondsOf(vendors?.grace ?? '14d'),
      onLapse: vendors?.onLapse ?? 'flag',
      recertifyEveryMs: millisecondsOf(vendors?.recertifyEvery),
      closingNoticeMs: millisecondsOf(vendors?.closingNotice ?? '30d'),
    },
    retention: retentionOf(retention),
  };
}

export const emptyPolicy = compilePolicy(0, {});

/** The checks whose condition holds. */
export function checksThatApply({ checks }: Policy, facts: Facts): CheckRequest[] {
  const budget = newBudget();
  return checks.filter(({ applies }) => applies(facts, budget));
}
