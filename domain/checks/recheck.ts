import { z } from 'zod';
import { actorSchema, timestamp, uuid } from '../fields.js';

export const recheckSchema = z
  .object({
    id: uuid,
    key: z.string().meta({ examples: ['vat'] }),
    state: z.enum(['running', 'done']),
    total: z.int().min(0).describe('The vendors that had this check, closed ones aside.'),
    done: z.int().min(0).describe('Those of them whose request is answered, has timed out, or no longer applies.'),
    startedBy: actorSchema,
    createdAt: timestamp,
  })
  .meta({ id: 'Recheck', description: 'One check, asked again of every vendor.' });
export type Recheck = z.infer<typeof recheckSchema>;
