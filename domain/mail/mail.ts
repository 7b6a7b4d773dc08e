import { z } from 'zod';
import { timestamp, uuid } from '../fields.js';
import type { Problem } from '../policy/requirement.js';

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

export interface DigestEntry {
  applicationId: string;
  businessName: string;
  overdue: boolean;
  isNew?: boolean;
}

export const requirementsMails = ['requirements_due', 'requirements_reminder', 'past_due'] as const;
type RequirementsMail = (typeof requirementsMails)[number];

/** Those that go to a vendor's owners. */
export const vendorMails = [
  ...(['suspended', 'reinstated', 'closing', 'closing_cancelled', 'closed'] as const),
  ...(['change_proposed', 'change_accepted', 'change_rejected', 'imported'] as const),
  ...requirementsMails,
];
export type VendorMail = Extract<MailContent, { kind: (typeof vendorMails)[number] }>;

export const staffMails: readonly MailContent['kind'][] = ['staff_digest', 'staff_invitation'];

/** A password reset and a takeover remove the second factor only of an account whose address is not verified. */
export type FactorRemovalCause = 'reset' | 'takeover' | 'operator';

/** What a mail says. It is stored with the mail, so these shapes are a stored format and only grow. */
export type MailContent = { slug?: string } & (
  | { kind: 'received'; businessName: string }
  | { kind: 'approved'; businessName: string; slug: string }
  | { kind: 'rejected'; businessName: string; reason: string; isAutomatic?: boolean; reapplyAt?: string }
  | { kind: 'changes_requested'; businessName: string; message: string; problems?: Problem[] }
  | { kind: 'answers_due'; businessName: string; problems: Problem[] }
  | { kind: 'applicant_reminder'; businessName: string; message?: string; problems?: Problem[] }
  | { kind: 'suspended'; businessName: string; reason: string; isForLapse?: boolean }
  | { kind: 'reinstated'; businessName: string; suspendedAgainAt?: string }
  | { kind: 'change_proposed'; businessName: string; proposerId: string; proposerName: string; changes: Problem[] }
  | { kind: 'change_accepted'; businessName: string; label: string }
  | { kind: 'change_rejected'; businessName: string; label: string; message: string; deadline: string | null }
  | { kind: RequirementsMail; businessName: string; problems: Problem[]; suspends: boolean }
  | { kind: 'imported'; businessName: string; url?: string; problems: Problem[]; suspends: boolean }
  | { kind: 'closing'; businessName: string; reason: string; closesAt: string }
  | { kind: 'closing_cancelled'; businessName: string }
  | { kind: 'closed'; businessName: string; reason: string | null }
  | { kind: 'staff_digest'; entries: DigestEntry[] }
  | { kind: 'invitation'; businessName: string; inviterName: string; role: string; invitationId: string }
  | { kind: 'staff_invitation'; inviterId?: string; inviterName: string; roles: string[]; url: string }
  | { kind: 'password_reset'; url: string; removesFactor?: boolean }
  | { kind: 'email_verification'; url: string }
  | { kind: 'password_changed' }
  | { kind: 'address_change'; to: string; url: string }
  | { kind: 'address_changed'; to: string }
  | { kind: 'factor_removed'; cause: FactorRemovalCause }
);
