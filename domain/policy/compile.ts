import { compileCondition, type Condition } from './expressions.js';
import { type PolicyDocument, policySchema, type Requirement } from './policy.js';
import { typeOf } from './types/index.js';
import type { Field } from './types/answer-type.js';

/** One version, ready to be applied. */
export interface Policy {
  version: number;
  requirements: Requirement[];
  /** By the key of each requirement that has one. */
  conditions: Map<string, Condition>;
  /** Whether it asks for a document or a sensitive answer. */
  needsKeys: boolean;
}

function needsKeys(field: Field & { fields?: Field[] }): boolean {
  return field.type === 'document' || typeOf(field).hasSecrets(field) || (field.fields ?? []).some(needsKeys);
}

export function compilePolicy(version: number, document: PolicyDocument): Policy {
  const requirements = policySchema.parse(document).requirements ?? [];
  return {
    version,
    requirements,
    conditions: new Map(requirements.flatMap(({ key, when }) => (when ? [[key, compileCondition(when)]] : []))),
    needsKeys: requirements.some(needsKeys),
  };
}

export const emptyPolicy = compilePolicy(0, {});
