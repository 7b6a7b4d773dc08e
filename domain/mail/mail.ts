import { z } from 'zod';
import { timestamp, uuid } from '../fields.js';
import type { checkMails } from './kinds/checks.js';
import type { ContentOf, mailKinds } from './kinds/index.js';
import type { vendorMails } from './kinds/vendors.js';

const mailStates = ['queued', 'sent', 'failed', 'cancelled'] as const;
export type MailState = (typeof mailStates)[number];

export const mailSchema = z
  .object({
    id: uuid,
    applicationId: uuid.nullable(),
    kind: z.string().meta({ examples: ['approved'] }),
    recipient: z.string().meta({ examples: ['applicant@example.com'] }),
    state: z.enum(mailStates).describe('`cancelled`: it was out of date before it could go. `lastError` says why.'),
    attempts: z.int().min(0),
    lastError: z.string().nullable(),
    sentAt: timestamp.nullable(),
    createdAt: timestamp,
  })
  .meta({ id: 'Mail' });
export type Mail = z.infer<typeof mailSchema>;

export const mailRetrySchema = z
  .object({ queued: z.int().min(0), cancelled: z.int().min(0).describe('Those that were out of date.') })
  .meta({ id: 'MailRetry' });
export type MailRetry = z.infer<typeof mailRetrySchema>;

/** What a mail says, as it is stored. */
export type MailContent = ContentOf<typeof mailKinds>;
export type VendorMail = ContentOf<typeof vendorMails & Pick<typeof checkMails, 'vendor_link_waiting'>>;
