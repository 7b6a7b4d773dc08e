import { type Block, mailKind } from '../kind.js';

export type DigestTopic = 'appeal' | 'message' | 'proposal';

export interface DigestEntry {
  /** Unset for an application that awaits review. */
  topic?: DigestTopic;
  vendorId?: string | null;
  applicationId: string;
  businessName: string;
  overdue: boolean;
  isNew?: boolean;
}

const topics: { topic?: DigestTopic; one: string; many: string }[] = [
  { one: 'vendor application awaits review', many: 'vendor applications await review' },
  { topic: 'appeal', one: 'appeal awaits a decision', many: 'appeals await a decision' },
  { topic: 'message', one: 'seller awaits an answer', many: 'sellers await an answer' },
  { topic: 'proposal', one: 'vendor proposes a change', many: 'vendors propose changes' },
];

const pathOf = ({ applicationId, vendorId }: DigestEntry): string =>
  vendorId ? `/vendors/${vendorId}` : `/review/${applicationId}`;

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
      const section = (heading: string, holds: (entry: DigestEntry) => boolean | undefined): Block[] => {
        const links = entries.filter(holds).map((each) => ({ label: each.businessName, url: app + pathOf(each) }));
        return links.length > 0 ? [heading, { links }] : [];
      };
      const counts = topics.flatMap(({ topic, one, many }) => {
        const ofTopic = entries.filter((entry) => entry.topic === topic);
        const { length } = ofTopic;
        const overdue = ofTopic.filter((entry) => entry.overdue).length;
        return length > 0 ? `${length} ${length === 1 ? one : many}${overdue > 0 ? ` (${overdue} overdue)` : ''}` : [];
      });
      return [
        counts.join(', '),
        ...section('Overdue:', ({ topic, overdue }) => !topic && overdue),
        ...section('Waiting for a reviewer:', ({ topic, overdue, isNew }) => !topic && !overdue && !isNew),
        ...section('New:', ({ topic, isNew }) => !topic && isNew),
        ...section('Overdue appeals:', ({ topic, overdue }) => topic === 'appeal' && overdue),
        ...section('Appeals:', ({ topic, overdue }) => topic === 'appeal' && !overdue),
        ...section('Unanswered messages:', ({ topic }) => topic === 'message'),
        ...section('New proposals:', ({ topic }) => topic === 'proposal'),
        { button: 'Open the queue', url: `${app}/review` },
      ];
    },
  }),
};
