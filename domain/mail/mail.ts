export const mailStates = ['queued', 'sent', 'failed'] as const;
export type MailState = (typeof mailStates)[number];

export interface DigestEntry {
  applicationId: string;
  businessName: string;
  overdue: boolean;
}

/** What a mail says. It is stored with the mail, so these shapes are a stored format and only grow. */
export type MailContent =
  | { kind: 'approved'; businessName: string; slug: string }
  | { kind: 'rejected'; businessName: string; reason: string }
  | { kind: 'changes_requested'; businessName: string; message: string }
  | { kind: 'applicant_reminder'; businessName: string; message: string }
  | { kind: 'suspended'; businessName: string; reason: string }
  | { kind: 'reinstated'; businessName: string }
  | { kind: 'staff_digest'; entries: DigestEntry[] }
  | { kind: 'invitation'; businessName: string; inviterName: string; role: string; invitationId: string }
  | { kind: 'password_reset'; url: string }
  | { kind: 'email_verification'; url: string };
