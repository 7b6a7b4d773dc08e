import { z } from 'zod';
import { durationSchema, parseDuration } from '../duration.js';
import { line, maxSlugLength, slugRule, text } from '../text.js';
import { checkDefinitionSchema } from './check-definitions.js';
import { distinct, flag, listOf, mapping, type Text, textIn, word } from './parts.js';
import { proposalActions, ruleActions } from './ruling.js';
import type { Field } from './types/answer-type.js';
import { fieldKeys, schemaByType } from './types/field-types.js';
import { answerTypes, type TypeName } from './types/index.js';

export const defaultTimeToAppeal = '26w';

// Every published version is read by these schemas for good, so they may only come to accept more.

export const policyLimits = { bytes: 262_144, requirements: 200 };

const expression = text(2_000);

export interface Requirement extends Field {
  type: TypeName;
  when?: string;
  /** Of a consent's terms. */
  version?: string;
  section?: Text;
  unique: boolean;
  public: boolean;
}

export const requirementSchema = schemaByType<Requirement>(answerTypes, {
  ...fieldKeys,
  section: textIn(100).optional().describe('Requirements of one section make one step of the form.'),
  when: expression.optional().describe("CEL over earlier answers, like answers.legalForm == 'company'."),
}).meta({ id: 'PolicyRequirement' });

const duration = durationSchema.optional();
const someTime = durationSchema
  .refine(
    (given) => parseDuration(String(given)) !== 0,
    'Must be longer than 0. For no appeals, leave the section out.',
  )
  .optional();

const ruleSchema = mapping({
  name: line(64),
  when: expression,
  then: word(ruleActions),
  reason: textIn(2_000).optional(),
}).refine(({ then, reason }) => then !== 'reject' || reason !== undefined, {
  path: ['reason'],
  error: 'A rule that rejects needs a reason.',
});

const proposalRuleSchema = mapping({ name: line(64), when: expression, then: word(proposalActions) });

/** In YAML, a section whose entries are all commented out is null. */
export const policySchema = mapping({
  $schema: z.string().max(2_000).optional(),
  requirements: listOf(requirementSchema, 0, policyLimits.requirements).check(distinct('key')).nullish(),
  review: mapping({
    selfApproval: flag.optional(),
    reapplyAfter: duration,
    reservedSlugs: listOf(line(maxSlugLength, slugRule), 0, 5_000).optional(),
    receipt: flag.optional(),
    tellStaff: flag.optional(),
  }).nullish(),
  checks: listOf(checkDefinitionSchema, 0, 20).check(distinct('key')).nullish(),
  rules: listOf(ruleSchema, 0, 100).check(distinct('name')).nullish(),
  proposalRules: listOf(proposalRuleSchema, 0, 100).check(distinct('name')).nullish(),
  vendors: mapping({
    remindBefore: duration,
    grace: duration,
    onLapse: word(['flag', 'suspend']).optional(),
    recertifyEvery: duration,
    closingNotice: duration,
  }).nullish(),
  appeals: mapping({ within: someTime, answerWithin: someTime, sameReviewer: flag.optional() }).nullish(),
  retention: mapping({ drafts: duration, unsuccessful: duration, closed: duration }).nullish(),
}).meta({ id: 'Policy', title: 'Vendor onboarding policy' });

/** A policy as it was written, without defaults. */
export type PolicyDocument = Record<string, unknown>;

export function policyJsonSchema(): object {
  return z.toJSONSchema(policySchema, { io: 'input', target: 'draft-7' });
}
