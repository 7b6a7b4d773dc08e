import type { Message } from '../../languages/message.js';
import type { MessageKey } from '../../languages/messages/en.js';
import type { Problem } from '../../policy/requirement.js';
import { type WithAppeal, appealIsGranted, howToObject, openVendor } from '../blocks.js';
import { type MailedChange, wordChange } from '../changes.js';
import { type Block, type MailContext, mailKind, type MailKind } from '../kind.js';

type Vendor = { businessName: string; slug?: string };
type Due = { problems: Problem[]; suspends: boolean };

const toOwners = { audience: 'owners', cancelledIf: ['noLongerOwner'] } satisfies Partial<MailKind>;

/** `reason` is set where an appeal has undone the decision. */
type Undone = Vendor & { reason?: string };

function opening({ businessName, reason }: Undone, subject: MessageKey, mail: MailContext): [string, ...Block[]] {
  return reason ? appealIsGranted(mail, businessName, reason) : [mail.t(subject, { businessName })];
}

function whatIsDue(subject: MessageKey, { isPast = false } = {}): MailKind<Vendor & Due> {
  return {
    audience: 'owners',
    topic: 'requirements',
    cancelledIf: ['vendorAnswered', 'noLongerOwner'],
    template: ({ businessName, slug, problems, suspends }, mail) => [
      mail.t(subject, { businessName }),
      mail.t(isPast ? 'mail.pastDue.body' : 'mail.due.body', { businessName }),
      { problems: problems.map(mail.problem) },
      suspends && !isPast && mail.t('mail.due.suspends'),
      openVendor(mail, slug),
    ],
  };
}

export const vendorMails = {
  imported: mailKind<Vendor & Due & { url?: string }>({
    ...toOwners,
    topic: 'status',
    template: ({ businessName, slug, url, problems, suspends }, mail) => [
      mail.t('mail.imported.subject', { businessName }),
      mail.t('mail.imported.body', { businessName }),
      url ? { button: mail.t('mail.imported.choosePassword'), url } : openVendor(mail, slug),
      mail.t(url ? 'mail.imported.linkLasts' : 'mail.imported.signIn'),
      problems.length > 0 && mail.t('mail.due.body', { businessName }),
      problems.length > 0 && { problems: problems.map(mail.problem) },
      problems.length > 0 && suspends && mail.t('mail.due.suspends'),
    ],
  }),
  // Former owners get this too: whoever takes a vendor over would remove the other owners before proposing a change.
  change_proposed: mailKind<Vendor & { proposerId: string; proposerName: string; changes: MailedChange[] }>({
    audience: 'owners',
    topic: null,
    template: ({ businessName, slug, proposerName, changes }, mail) => [
      mail.t('mail.changeProposed.subject', { businessName }),
      mail.t('mail.changeProposed.body', { businessName, proposerName }),
      { problems: changes.map((change) => wordChange(change, mail)) },
      mail.t('mail.changeProposed.warning', { contact: mail.contact }),
      openVendor(mail, slug),
      { links: [{ label: mail.t('password.change'), url: `${mail.app}/account` }] },
    ],
  }),
  change_accepted: mailKind<Vendor & { label: string }>({
    ...toOwners,
    topic: null,
    template: ({ businessName, slug, label }, mail) => [
      mail.t('mail.changeAccepted.subject', { businessName }),
      mail.t('mail.changeAccepted.body', { label: mail.ofPolicy(label) }),
      openVendor(mail, slug),
    ],
  }),
  change_rejected: mailKind<Vendor & Message & { label: string; deadline: string | null }>({
    ...toOwners,
    topic: null,
    template: ({ businessName, slug, label, deadline, ...reason }, mail) => [
      mail.t('mail.changeRejected.subject', { businessName }),
      mail.t('mail.changeRejected.body', { label: mail.ofPolicy(label) }),
      { quote: mail.translate(reason) },
      deadline
        ? mail.t('mail.changeRejected.stillDue', { at: new Date(deadline) })
        : mail.t('mail.changeRejected.unchanged'),
      openVendor(mail, slug),
    ],
  }),
  requirements_due: whatIsDue('mail.due.subject'),
  requirements_reminder: whatIsDue('mail.due.reminderSubject'),
  past_due: whatIsDue('mail.pastDue.subject', { isPast: true }),
  suspended: mailKind<Vendor & WithAppeal & { reason: string; isForLapse?: boolean }>({
    ...toOwners,
    topic: 'status',
    template: ({ businessName, slug, reason, isForLapse = false, appealUntil }, mail) => [
      mail.t('mail.suspended.subject', { businessName }),
      mail.t(isForLapse ? 'mail.suspended.forLapse' : 'mail.suspended.body', { businessName }),
      { quote: isForLapse ? mail.translate({ message: reason }) : reason },
      `${mail.t(isForLapse ? 'mail.suspended.endsByItself' : 'mail.suspended.effect')} ${howToObject(mail, appealUntil)}`,
      openVendor(mail, slug),
    ],
  }),
  reinstated: mailKind<Undone & { suspendedAgainAt?: string }>({
    ...toOwners,
    topic: 'status',
    template: ({ businessName, slug, reason, suspendedAgainAt }, mail) => [
      ...opening({ businessName, reason }, 'mail.reinstated.subject', mail),
      mail.t('mail.reinstated.body', { businessName }),
      !!suspendedAgainAt && mail.t('mail.reinstated.stillPastDue', { at: new Date(suspendedAgainAt) }),
      openVendor(mail, slug),
    ],
  }),
  closing: mailKind<Vendor & WithAppeal & { reason: string; closesAt: string }>({
    ...toOwners,
    topic: 'closing',
    template: ({ businessName, slug, reason, closesAt, appealUntil }, mail) => [
      mail.t('mail.closing.subject', { businessName }),
      mail.t('mail.closing.body', { businessName, at: new Date(closesAt) }),
      { quote: reason },
      `${mail.t('mail.closing.untilThen')} ${howToObject(mail, appealUntil)}`,
      openVendor(mail, slug),
    ],
  }),
  closing_cancelled: mailKind<Undone>({
    ...toOwners,
    topic: 'closing',
    template: ({ businessName, slug, reason }, mail) => [
      ...opening({ businessName, reason }, 'mail.closingCancelled.subject', mail),
      mail.t('mail.closingCancelled.body', { businessName }),
      openVendor(mail, slug),
    ],
  }),
  appeal_ended: mailKind<Vendor>({
    ...toOwners,
    topic: null,
    template: ({ businessName, slug }, mail) => [
      mail.t('mail.appealEnded.subject', { businessName }),
      mail.t('mail.appealEnded.body', { businessName }),
      openVendor(mail, slug),
    ],
  }),
  closed: mailKind<Vendor & { reason: string | null }>({
    ...toOwners,
    topic: 'status',
    replaces: 'everything',
    template: ({ businessName, slug, reason }, mail) => [
      mail.t('mail.closed.subject', { businessName }),
      mail.t(reason === null ? 'mail.closed.byOwner' : 'mail.closed.body', { businessName }),
      reason !== null && { quote: reason },
      `${mail.t('mail.closed.data')} ${howToObject(mail)}`,
      openVendor(mail, slug),
    ],
  }),
};
