import { z } from 'zod';

export const answerSchema = z.object({
  countryCode: z.string(),
  vatNumber: z.string(),
  valid: z.boolean(),
  name: z.string().nullish(),
  address: z.string().nullish(),
  /** The consultation number. Empty unless the call named a requester. */
  requestIdentifier: z.string().nullish(),
  // Beside a sign of failure, `valid: false` says nothing about the number.
  actionSucceed: z.literal(true).optional(),
  userError: z.enum(['VALID', 'INVALID']).optional(),
});
export type Answer = z.infer<typeof answerSchema>;

/** VIES sends this with HTTP 200. */
export const failureSchema = z.object({ errorWrappers: z.array(z.object({ error: z.string() })).min(1) });
