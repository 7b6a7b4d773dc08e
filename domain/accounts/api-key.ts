import { z } from 'zod';
import { body, oneOf, timestamp, userId } from '../fields.js';
import { line } from '../text.js';
import { staffRoles } from './permissions.js';

export const apiKeyPrefix = 'vok_';

export const newApiKeySchema = body({
  name: line(100).meta({ examples: ['CRM'] }),
  role: oneOf(staffRoles),
  expiresAt: z.iso
    .datetime({ offset: true, abort: true, error: 'Must be an ISO 8601 time, like 2030-01-31T00:00:00Z.' })
    .refine((value) => Date.parse(value) > Date.now(), 'Must be in the future.')
    .refine((value) => new Date(value).getUTCFullYear() <= 9999, 'Must be before the year 10000.')
    .nullish()
    .meta({ examples: ['2030-01-31T00:00:00Z'] }),
});
export type NewApiKey = z.infer<typeof newApiKeySchema>;

export const apiKeySchema = z
  .object({
    id: z.string().meta({ examples: ['key_5c3e7a9d1b407b1f3c52'] }),
    name: newApiKeySchema.shape.name,
    role: z.enum(staffRoles),
    hint: z.string().meta({ description: "The key's first characters.", examples: ['vok_Xq3f'] }),
    expiresAt: timestamp.nullable(),
    revokedAt: timestamp.nullable(),
    createdBy: userId
      .nullable()
      .describe(
        'Its maker, by whom `selfApproval` judges it. Null for the command line, and for a key of 0.7.0 or earlier.',
      ),
    createdAt: timestamp,
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.infer<typeof apiKeySchema>;

export const apiKeyWithSecretSchema = apiKeySchema
  .extend({
    key: z.string().meta({
      description: 'Shown only this once. A repeated request gets its start and `…`.',
      examples: ['vok_Xq3f…'],
    }),
  })
  .meta({ id: 'ApiKeyWithSecret' });
