import { z } from 'zod';
import { timestamp, uuid } from '../fields.js';
import type { Problem } from '../policy/requirement.js';

export const mailStates = ['queued', 'sent', 'failed', 'cancelled'] as const;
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

export interface DigestEntry {
  applicationId: string;
  businessName: string;
  overdue: boolean;
  isNew?: boolean;
}

/** What a mail says. It is stored with the mail, so these shapes are a stored format and only grow. */
export type MailContent =
  | { kind: 'received'; businessName: string }
  | { kind: 'approved'; businessName: string; slug: string }
  | { kind: 'rejected'; businessName: string; reason: string; isAutomatic?: boolean; reapplyAt?: string }
  | { kind: 'changes_requested'; businessName: string; message: string; problems?: Problem[] }
  | { kind: 'answers_due'; businessName: string; problems: Problem[] }
  | { kind: 'applicant_reminder'; businessName: string; message?: string; problems?: Problem[] }
  | { kind: 'suspended'; businessName: string; reason: string }
  | { kind: 'reinstated'; businessName: string }
  | { kind: 'staff_digest'; entries: DigestEntry[] }
  | { kind: 'invitation'; businessName: string; inviterName: string; role: string; invitationId: string }
  | { kind: 'staff_invitation'; inviterName: string; roles: string[]; url: string }
  | { kind: 'password_reset'; url: string }
  | { kind: 'email_verification'; url: string };
