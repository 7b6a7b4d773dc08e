import { z } from 'zod';
import { actorSchema, body, fieldErrorSchema, policyVersionSchema, timestamp } from '../fields.js';
import { requirementSchema } from './policy.js';
import { answersSchema, requirementStatusSchema } from './requirement.js';

const warnings = z.array(z.string()).describe('What is valid, but may not do what was meant.');

export const publishedPolicySchema = z
  .object({
    version: policyVersionSchema,
    policy: z.record(z.string(), z.unknown()).describe('As it was written, without defaults.'),
    source: z.string().describe('Its text, with comments.'),
    publishedAt: timestamp.nullable().describe('Null for version 0.'),
    publishedBy: actorSchema.nullable().describe('Null for version 0, and for the command line.'),
    warnings,
  })
  .meta({ id: 'PublishedPolicy' });
export type PublishedPolicy = z.infer<typeof publishedPolicySchema>;

export const formSchema = z
  .object({ policyVersion: policyVersionSchema, requirements: z.array(requirementSchema) })
  .meta({ id: 'Form' });
export type Form = z.infer<typeof formSchema>;

export const presetSchema = z.object({ name: z.string(), source: z.string() }).meta({ id: 'Preset' });

export const policyCheckRequestSchema = body({
  source: z.string({ error: 'Must be the text of a policy.' }).meta({ examples: ['requirements: []'] }),
  answers: answersSchema.nullish().describe('Answers to try the form with.'),
});

export const policyCheckSchema = z
  .object({
    faults: z.array(fieldErrorSchema.extend({ line: z.int(), column: z.int() }).meta({ id: 'PolicyFault' })),
    warnings,
    form: formSchema.nullable().describe('Null while there are faults.'),
    requirements: z.array(requirementStatusSchema).describe('Those that apply to the answers.'),
    errors: z.array(fieldErrorSchema).describe('What is wrong with the answers.'),
  })
  .meta({ id: 'PolicyCheck' });
export type PolicyCheck = z.infer<typeof policyCheckSchema>;
