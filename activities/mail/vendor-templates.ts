import type { VendorMail } from '../../domain/mail/mail.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { type MailTemplate, template } from './layout.js';
import type { Wording } from './wording.js';

export function howToGetIn({ signIn }: Pick<Settings, 'signIn'>, { t }: Wording): string {
  return signIn.oidc ? t('mail.imported.signIn') : t('mail.imported.noPassword', { forgot: t('signIn.forgot') });
}

export function composeForOwners(
  content: VendorMail,
  { app, contact }: { app: string; contact: string },
  { t, retell, ofPolicy, problem, change }: Wording,
): MailTemplate {
  const { businessName, slug } = content;
  const named = { businessName };
  const openVendor = { button: t('mail.openVendor'), url: `${app}/vendor${slug ? `?slug=${slug}` : ''}` };
  const toObject = t('mail.toObject', { contact });

  switch (content.kind) {
    case 'imported':
      return template(
        t('mail.imported.subject', named),
        t('mail.imported.body', named),
        content.url ? { button: t('mail.imported.choosePassword'), url: content.url } : openVendor,
        t(content.url ? 'mail.imported.linkLasts' : 'mail.imported.signIn'),
        content.problems.length > 0 && t('mail.due.body', named),
        content.problems.length > 0 && { problems: content.problems.map(problem) },
        content.problems.length > 0 && content.suspends && t('mail.due.suspends'),
      );
    case 'change_proposed':
      return template(
        t('mail.changeProposed.subject', named),
        t('mail.changeProposed.body', { businessName, proposerName: content.proposerName }),
        { problems: content.changes.map(change) },
        t('mail.changeProposed.warning', { contact }),
        openVendor,
        { links: [{ label: t('password.change'), url: `${app}/account` }] },
      );
    case 'change_accepted':
      return template(
        t('mail.changeAccepted.subject', named),
        t('mail.changeAccepted.body', { label: ofPolicy(content.label) }),
        openVendor,
      );
    case 'change_rejected':
      return template(
        t('mail.changeRejected.subject', named),
        t('mail.changeRejected.body', { label: ofPolicy(content.label) }),
        { quote: retell(content.message) },
        content.deadline
          ? t('mail.changeRejected.stillDue', { at: new Date(content.deadline) })
          : t('mail.changeRejected.unchanged'),
        openVendor,
      );
    case 'requirements_due':
    case 'requirements_reminder':
      return template(
        t(content.kind === 'requirements_due' ? 'mail.due.subject' : 'mail.due.reminderSubject', named),
        t('mail.due.body', named),
        { problems: content.problems.map(problem) },
        content.suspends && t('mail.due.suspends'),
        openVendor,
      );
    case 'past_due':
      return template(
        t('mail.pastDue.subject', named),
        t('mail.pastDue.body', named),
        { problems: content.problems.map(problem) },
        openVendor,
      );
    case 'suspended':
      return content.isForLapse
        ? template(
            t('mail.suspended.subject', named),
            t('mail.suspended.forLapse', named),
            { quote: retell(content.reason) },
            `${t('mail.suspended.endsByItself')} ${toObject}`,
            openVendor,
          )
        : template(
            t('mail.suspended.subject', named),
            t('mail.suspended.body', named),
            { quote: content.reason },
            t('mail.suspended.effect'),
          );
    case 'reinstated':
      return template(
        t('mail.reinstated.subject', named),
        t('mail.reinstated.body', named),
        !!content.suspendedAgainAt && t('mail.reinstated.stillPastDue', { at: new Date(content.suspendedAgainAt) }),
        openVendor,
      );
    case 'closing':
      return template(
        t('mail.closing.subject', named),
        t('mail.closing.body', { businessName, at: new Date(content.closesAt) }),
        { quote: content.reason },
        `${t('mail.closing.untilThen')} ${toObject}`,
        openVendor,
      );
    case 'closing_cancelled':
      return template(t('mail.closingCancelled.subject', named), t('mail.closingCancelled.body', named), openVendor);
    case 'closed':
      return template(
        t('mail.closed.subject', named),
        t(content.reason === null ? 'mail.closed.byOwner' : 'mail.closed.body', named),
        content.reason !== null && { quote: content.reason },
        `${t('mail.closed.data')} ${toObject}`,
        openVendor,
      );
  }
}
