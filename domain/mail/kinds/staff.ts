import { type Block, mailKind } from '../kind.js';

export interface DigestEntry {
  applicationId: string;
  businessName: string;
  overdue: boolean;
  isNew?: boolean;
}

/** Mail to staff is English, as their console is. */
export const staffMails = {
  staff_invitation: mailKind<{ inviterId?: string; inviterName: string; roles: string[]; url: string }>({
    audience: 'staff',
    topic: null,
    cancelledIf: ['staffInvitationClosed'],
    template: ({ inviterName, roles, url }, { marketplace }) => [
      'You are invited to join the staff',
      `${inviterName} invites you to the staff of ${marketplace ?? 'vendor onboarding'}, as ${roles.join(' and ').replace('superAdmin', 'super admin')}.`,
      { button: 'See the invitation', url },
      'The link works once, within seven days. Whoever has it can take the role, so do not pass it on.',
    ],
  }),
  staff_digest: mailKind<{ entries: DigestEntry[] }>({
    audience: 'staff',
    topic: null,
    cancelledIf: ['noLongerStaff'],
    template({ entries }, { app }) {
      const overdue = entries.filter((entry) => entry.overdue);
      const waiting = entries.filter((entry) => !entry.overdue && !entry.isNew);
      const arrived = entries.filter((entry) => entry.isNew);
      const section = (heading: string, listed: DigestEntry[]): Block[] => {
        const links = listed.map((each) => ({ label: each.businessName, url: `${app}/review/${each.applicationId}` }));
        return links.length > 0 ? [heading, { links }] : [];
      };
      const count =
        entries.length === 1 ? '1 vendor application awaits' : `${entries.length} vendor applications await`;
      return [
        `${count} review${overdue.length > 0 ? ` (${overdue.length} overdue)` : ''}`,
        ...section('Overdue:', overdue),
        ...section('Waiting for a reviewer:', waiting),
        ...section('New:', arrived),
        { button: 'Open the queue', url: `${app}/review` },
      ];
    },
  }),
};
