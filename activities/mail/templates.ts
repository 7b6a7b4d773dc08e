import { describeReapplyTime } from '../../domain/applications/admission.js';
import type { DigestEntry, MailContent } from '../../domain/mail/mail.js';
import type { Problem } from '../../domain/policy/requirement.js';
import type { Block, MailTemplate } from './layout.js';
import { composeForOwners } from './vendor-templates.js';

export interface Sender {
  publicUrl: string;
  mailFrom: string;
}

function digest(entries: DigestEntry[], app: string): MailTemplate {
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

function request({ message, problems = [] }: { message?: string; problems?: Problem[] }): Block[] {
  return [...(message === undefined ? [] : [{ quote: message }]), ...(problems.length > 0 ? [{ problems }] : [])];
}

function rejection(
  { businessName, reason, isAutomatic, reapplyAt }: MailContent & { kind: 'rejected' },
  mailFrom: string,
): Block[] {
  if (isAutomatic) {
    return [
      `The application for ${businessName} was rejected automatically. No person made this decision. The reason:`,
      { quote: reason },
      `To have a person look at it, reply to this mail, or write to ${mailFrom}. You may also apply again at once.`,
    ];
  }
  return [
    `We have reviewed the application for ${businessName}, and cannot accept it. The reviewer wrote:`,
    { quote: reason },
    reapplyAt ? describeReapplyTime(reapplyAt) : 'You are welcome to apply again.',
  ];
}

export function compose(content: MailContent, { publicUrl, mailFrom }: Sender): MailTemplate {
  const app = `${publicUrl}/app`;
  const template = (subject: string, ...blocks: Block[]): MailTemplate => ({ subject, blocks });
  const openApplication = { button: 'Open your application', url: `${app}/application` };

  switch (content.kind) {
    case 'received':
      return template(
        `We have received your vendor application for ${content.businessName}`,
        `The application for ${content.businessName} has arrived. We will write again when there is news.`,
        openApplication,
      );
    case 'approved':
      return template(
        `Your vendor application for ${content.businessName} is approved`,
        `Welcome. ${content.businessName} is now a vendor, under the slug ${content.slug}.`,
        'You are its owner, so you can edit its profile and invite your colleagues.',
        { button: 'Open your vendor', url: `${app}/vendor?slug=${content.slug}` },
      );
    case 'rejected':
      return template(
        `Your vendor application for ${content.businessName} was rejected`,
        ...rejection(content, mailFrom),
        openApplication,
      );
    case 'changes_requested':
      return template(
        `Your vendor application for ${content.businessName} needs changes`,
        `A reviewer has read the application for ${content.businessName}, and asks:`,
        ...request(content),
        openApplication,
      );
    case 'answers_due':
      return template(
        `Your vendor application for ${content.businessName} needs more from you`,
        `The application for ${content.businessName} goes to a reviewer once you have seen to these:`,
        ...request(content),
        openApplication,
      );
    case 'applicant_reminder':
      return template(
        `Reminder: your vendor application for ${content.businessName} is waiting for you`,
        `The review of ${content.businessName} goes on once you have answered this request:`,
        ...request(content),
        openApplication,
      );
    case 'staff_digest':
      return digest(content.entries, app);
    case 'invitation':
      return template(
        `You are invited to join ${content.businessName}`,
        `${content.inviterName} invites you to the team of ${content.businessName}, with the role ${content.role}.`,
        { button: 'See the invitation', url: `${app}/invitations/${encodeURIComponent(content.invitationId)}` },
        'Sign in or sign up with the address that this mail came to.',
      );
    case 'staff_invitation':
      return template(
        'You are invited to join the staff',
        `${content.inviterName} invites you to the staff of vendor onboarding, as ${content.roles.join(' and ')}.`,
        { button: 'See the invitation', url: content.url },
        'The link works once, within seven days. Whoever has it can take the role, so do not pass it on.',
      );
    case 'password_reset':
      return template(
        'Reset your password',
        'This link works once, within an hour. If you did not ask for it, there is nothing to do.',
        { button: 'Choose a new password', url: content.url },
      );
    case 'email_verification':
      return template(
        'Verify your email address',
        'Open this link within an hour, and confirm there. If you opened no account, there is nothing to do.',
        { button: 'Verify your address', url: content.url },
      );
    default:
      return composeForOwners(content, app, mailFrom);
  }
}
