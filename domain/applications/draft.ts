import { z } from 'zod';
import { businessFields } from '../business.js';
import { type FieldError, fieldErrorsOf } from '../errors.js';
import { body, fieldErrorSchema, policyVersionSchema, timestamp, uuid } from '../fields.js';
import { sentence, zodError } from '../languages/message.js';
import type { Policy } from '../policy/compile.js';
import { type Answers, answersSchema, requirementStatusSchema } from '../policy/requirement.js';
import { isUuid } from '../uuid.js';
import { formIdSchema } from './application.js';
import { clash, merge } from './draft-merging.js';

const asTyped = (max: number): z.ZodOptional<z.ZodString> =>
  z
    .string({ error: 'Must be a string.' })
    .max(max, { error: (issue) => zodError(sentence('server.text.draftTooLong', { max }), issue) })
    .optional();

const typedFields = {
  businessName: asTyped(10_000),
  slug: asTyped(10_000),
  businessEmail: asTyped(10_000),
  businessPhone: asTyped(10_000),
  businessDescription: asTyped(10_000),
  step: asTyped(200).nullable().describe('Where the applicant left off. It is yours to name.'),
  replies: z
    .record(z.string(), asTyped(2_000).unwrap())
    .optional()
    .describe('As in an amendment.')
    .meta({ examples: [{}] }),
};

export const draftInputSchema = body({
  ...typedFields,
  answers: answersSchema.nullish(),
  policyVersion: policyVersionSchema.nullish().describe('The version of the form that was filled in.'),
  replaces: z
    .object({ applicationId: uuid.nullable(), updatedAt: timestamp.nullable() })
    .optional()
    .describe('Of the draft that was edited. If the one that is stored differs, it is a 409.'),
}).meta({ id: 'DraftInput' });
export type DraftInput = z.infer<typeof draftInputSchema>;

/** A stored format. */
export type Typed = Omit<DraftInput, 'answers' | 'policyVersion' | 'replaces'> & { answers: Answers };

const partSchema = z.object({ ...typedFields, answers: answersSchema.optional() }).meta({ id: 'DraftPart' });

export const draftEditSchema = body({
  formId: formIdSchema,
  changes: partSchema.describe('The fields, answers and replies that were edited. All others stay.'),
  seen: partSchema.describe('What each of them was when the edit began. One that is left out was empty.'),
  policyVersion: draftInputSchema.shape.policyVersion,
}).meta({ id: 'DraftEdit' });
export type DraftEdit = z.infer<typeof draftEditSchema>;

export const draftSchema = z
  .object({
    ...typedFields,
    answers: answersSchema,
    formId: formIdSchema,
    applicationId: uuid.nullable().describe('Set while your application awaits you. The draft then amends it.'),
    policyVersion: policyVersionSchema,
    requirements: z.array(requirementStatusSchema).describe('Those that apply, as they would stand once it is sent.'),
    errors: z.array(fieldErrorSchema).describe('What is wrong with what was typed.'),
    reapplyAt: timestamp.nullable().describe('Set while a rejection keeps you from applying again.'),
    updatedAt: timestamp.nullable().describe('Null while nothing is saved.'),
  })
  .meta({ id: 'Draft' });
export type Draft = z.infer<typeof draftSchema>;

export const editedDraftSchema = draftSchema
  .extend({
    conflicts: z.array(z.array(z.string())).meta({
      description: 'The path of each change that was left out, since another device had changed the same part.',
      examples: [[['answers', 'website']]],
    }),
  })
  .meta({ id: 'EditedDraft' });
export type EditedDraft = z.infer<typeof editedDraftSchema>;

/** Lays an edit over the stored draft. Where it clashes with what another device saved, the stored value stays. */
export function applyEdit(
  stored: Typed,
  { changes: { step = stored.step, answers, replies, ...fields }, seen }: Pick<DraftEdit, 'changes' | 'seen'>,
): { typed: Typed; conflicts: string[][] } {
  const conflicts: string[][] = [];
  function mergeAll<Values extends Answers>(
    path: string[],
    held: Values,
    mine: Answers = {},
    was: Answers = {},
  ): Values {
    const merged = Object.entries(mine).flatMap(([key, typed]) => {
      // The draft holds only what has been edited, so nobody has changed what it lacks.
      const value = Object.hasOwn(held, key) ? merge(was[key], typed, held[key]) : typed;
      if (value === clash) conflicts.push([...path, key]);
      return value === clash ? [] : [[key, value]];
    });
    return { ...held, ...Object.fromEntries(merged) };
  }
  const typed = {
    ...mergeAll([], stored, fields, seen),
    step,
    answers: mergeAll(['answers'], stored.answers, answers, seen.answers),
    replies: mergeAll(['replies'], stored.replies ?? {}, replies, seen.replies),
  };
  return { typed, conflicts };
}

const someBusinessFields = z.object(businessFields).partial();

export function businessErrors(typed: Typed): FieldError[] {
  const { error } = someBusinessFields.safeParse(typed);
  return error ? fieldErrorsOf(error) : [];
}

/** Leaves out what a newer policy no longer asks, or asks as another type, and consents to terms that have changed. */
export function carryOver(answers: Answers, from: Policy, to: Policy): Answers {
  const stillHolds = (key: string): boolean => {
    const [before, after] = [from, to].map(({ requirements }) => requirements.find((each) => each.key === key));
    return after !== undefined && (!before || (before.type === after.type && before.version === after.version));
  };
  return Object.fromEntries(Object.entries(answers).filter(([key]) => stillHolds(key)));
}

/** Also those in answers that are unfinished or do not apply just now. */
export function fileIdsIn(typed: unknown): string[] {
  if (typeof typed !== 'object' || typed === null) return [];
  return Object.entries(typed).flatMap(([key, value]) =>
    key === 'fileIds' && Array.isArray(value) ? value.filter(isUuid) : fileIdsIn(value),
  );
}
