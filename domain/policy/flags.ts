import { z } from 'zod';
import { uuid } from '../fields.js';

export const flagMessages = {
  slug_taken: 'A vendor already has this slug.',
  slug_wanted: 'Another pending application wants this slug.',
  same_email: 'Another applicant gave the same business email.',
  same_phone: 'Another applicant gave the same phone number.',
  same_name: 'Another applicant gave the same business name.',
  earlier_rejections: 'This applicant has been rejected before.',
  own_application: 'You are the applicant.',
  applicant_banned: "The applicant's account is banned. Nothing of theirs can be approved.",
  linked_to_suspended: 'This application has something in common with a suspended vendor.',
  similar_name: 'Another business has a name that probably means the same.',
  same_answer: 'Another applicant or a vendor gave the same answer.',
  same_document: 'Another applicant or a vendor sent the very same file.',
} as const;
export type FlagCode = keyof typeof flagMessages;
export const flagCodes = Object.keys(flagMessages) as [FlagCode];

const matchSchema = z
  .object({
    applicationId: uuid.describe("The other application, or the vendor's."),
    vendorId: uuid.nullable().describe('Set where the other is a vendor now.'),
    businessName: z.string().meta({ examples: ['Acme Corporation'] }),
    status: z
      .enum(['pending', 'approved', 'rejected', 'withdrawn', 'active', 'suspended', 'closed'])
      .describe("The vendor's if there is one, else the application's."),
    field: z.string().meta({
      examples: ['businessPhone'],
      description: 'What matched in this application: a field of the business, `applicant`, or `answers.<key>`.',
    }),
    value: z.string().nullable().describe("The other's value as text, masked where it is sensitive."),
  })
  .meta({ id: 'Match' });
export type Match = z.infer<typeof matchSchema>;

export const flagSchema = z
  .object({
    code: z.enum(flagCodes),
    message: z.string().meta({ examples: [flagMessages.slug_taken] }),
    relatedIds: z
      .array(uuid)
      .describe("Up to 20 applications' ids, or vendors' ids for `slug_taken` and `linked_to_suspended`."),
    matches: z.array(matchSchema).describe('What matched, in each of those.'),
  })
  .meta({ id: 'Flag' });
export type Flag = z.infer<typeof flagSchema>;
