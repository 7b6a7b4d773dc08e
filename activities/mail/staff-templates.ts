import type { DigestEntry, MailContent } from '../../domain/mail/mail.js';
import type { Block, MailTemplate } from './layout.js';

// Mail to staff is English, as their console is.

export function staffInvitation(
  { inviterName, roles, url }: MailContent & { kind: 'staff_invitation' },
  marketplace: string | null,
): MailTemplate {
  return {
    subject: 'You are invited to join the staff',
    blocks: [
      `${inviterName} invites you to the staff of ${marketplace ?? 'vendor onboarding'}, as ${roles.join(' and ').replace('superAdmin', 'super admin')}.`,
      { button: 'See the invitation', url },
      'The link works once, within seven days. Whoever has it can take the role, so do not pass it on.',
    ],
  };
}

export function staffDigest(entries: DigestEntry[], app: string): MailTemplate {
  const overdue = entries.filter((entry) => entry.overdue);
  const section = (heading: string, listed: DigestEntry[]): Block[] => {
    const links = listed.map((entry) => ({ label: entry.businessName, url: `${app}/review/${entry.applicationId}` }));
    return links.length > 0 ? [heading, { links }] : [];
  };
  const count = entries.length === 1 ? '1 vendor application awaits' : `${entries.length} vendor applications await`;
  return {
    subject: `${count} review${overdue.length > 0 ? ` (${overdue.length} overdue)` : ''}`,
    blocks: [
      ...section('Overdue:', overdue),
      ...section(
        'Waiting for a reviewer:',
        entries.filter((entry) => !entry.overdue && !entry.isNew),
      ),
      ...section(
        'New:',
        entries.filter((entry) => entry.isNew),
      ),
      { button: 'Open the queue', url: `${app}/review` },
    ],
  };
}
