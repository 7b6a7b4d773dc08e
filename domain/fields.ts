import { z } from 'zod';
import type { MessagePart } from './languages/message.js';

export const timestamp = z.string().meta({ format: 'date-time', examples: ['2026-03-02T09:30:00.000Z'] });
export const uuid = z.string().meta({ format: 'uuid', examples: ['7b1f3c52-9a0e-4d6b-8f21-5c3e7a9d1b40'] });
export const userId = z.string().meta({ examples: ['u4Yq8ZkT1mWc7RbN0sLx2HvE9pAd6GfJ'] });

const messagePartSchema: z.ZodType<MessagePart> = z
  .object({
    key: z.string().meta({ examples: ['server.required'] }),
    values: z
      .record(z.string(), z.union([z.string(), z.number(), z.lazy(() => messagePartSchema)]))
      .optional()
      .meta({ examples: [{}] }),
  })
  .meta({ id: 'MessagePart' });

export const messageParts = z
  .array(messagePartSchema)
  .optional()
  .describe('The text as keys of the message catalogs, one for each sentence, where it has a translation.');

/** A request body. Keys that it does not name are dropped. */
export function body<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, { error: 'Must be a JSON object.' });
}

/** An edit of some of the fields. One that names none is a mistake, such as a misspelt key. */
export function someOf<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<{ [Key in keyof Shape]: z.ZodOptional<Shape[Key]> }> {
  return body(shape)
    .partial()
    .refine((edit) => Object.keys(edit).length > 0, `Send at least one of: ${Object.keys(shape).join(', ')}.`)
    .meta({ minProperties: 1 });
}

export function oneOf<const Values extends readonly [string, ...string[]]>(
  values: Values,
): z.ZodEnum<{ [Value in Values[number]]: Value }> {
  return z.enum(values, { error: `Must be one of: ${values.join(', ')}.` });
}

/** A whole number in a query string. */
export function queryInteger(min: number, max: number): z.ZodType<number, unknown> {
  const error = `Must be a whole number from ${min} to ${max}.`;
  const fromDigits = (value: unknown): unknown => (typeof value === 'string' && /^\d+$/.test(value) ? +value : value);
  return z.preprocess(fromDigits, z.int({ error, abort: true }).min(min, { error }).max(max, { error }));
}

export const idFilter = z.guid({ error: 'Must be a UUID.' }).optional();

export const actorSchema = z
  .object({
    type: z.enum(['user', 'apiKey', 'rule', 'check']),
    id: userId,
    name: z.string().meta({ examples: ['Reviewer'] }),
  })
  .meta({ id: 'Actor', description: 'Who acted, with their name at the time.' });
export type Actor = z.infer<typeof actorSchema>;

export const policyVersionSchema = z.int({ error: 'Must be a whole number from 0.' }).min(0).max(1_000_000_000);

export const fieldErrorSchema = z
  .object({
    path: z.array(z.union([z.string(), z.number()])).meta({ examples: [['reason']] }),
    code: z.string(),
    message: z.string(),
    messageParts,
    field: z
      .array(z.union([z.string(), z.number()]))
      .meta({ examples: [['city']] })
      .optional()
      .describe('For an answer with parts, the path inside it.'),
    line: z.int().optional().describe('For a fault in a policy, its place in the text.'),
    column: z.int().optional(),
  })
  .meta({ id: 'FieldError' });
