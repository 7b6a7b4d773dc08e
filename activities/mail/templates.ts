import { describeReapplyTime } from '../../domain/applications/admission.js';
import type { MailContent } from '../../domain/mail/mail.js';
import type { Problem } from '../../domain/policy/requirement.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { type Block, type MailTemplate, template } from './layout.js';
import { staffDigest, staffInvitation } from './staff-templates.js';
import { composeForOwners } from './vendor-templates.js';
import type { Wording } from './wording.js';

export type Sender = Pick<Settings, 'publicUrl' | 'mailFrom' | 'brand' | 'languages' | 'calendar' | 'signIn'>;

const factorRemovalCauses = {
  reset: 'mail.factorRemoved.reset',
  takeover: 'mail.factorRemoved.takeover',
  operator: 'mail.factorRemoved.operator',
} as const;

function request(
  { message, problems = [] }: { message?: string; problems?: Problem[] },
  { problem }: Wording,
): Block[] {
  return [
    ...(message === undefined ? [] : [{ quote: message }]),
    ...(problems.length > 0 ? [{ problems: problems.map(problem) }] : []),
  ];
}

function rejection(
  { businessName, reason, isAutomatic, reapplyAt }: MailContent & { kind: 'rejected' },
  { t, retell, ofPolicy }: Wording,
  contact: string,
): Block[] {
  if (isAutomatic) {
    return [
      t('mail.rejected.automatic', { businessName }),
      { quote: ofPolicy(reason) },
      t('mail.rejected.toObject', { contact }),
    ];
  }
  return [
    t('mail.rejected.body', { businessName }),
    { quote: reason },
    reapplyAt ? retell(describeReapplyTime(reapplyAt)) : t('mail.rejected.applyAgain'),
  ];
}

export function compose(content: MailContent, { publicUrl, mailFrom, brand }: Sender, wording: Wording): MailTemplate {
  const { t } = wording;
  const app = `${publicUrl}/app`;
  const contact = brand.replyTo ?? mailFrom;
  const named = { businessName: 'businessName' in content ? content.businessName : '' };
  const openApplication = { button: t('mail.openApplication'), url: `${app}/application` };

  switch (content.kind) {
    case 'received':
      return template(t('mail.received.subject', named), t('mail.received.body', named), openApplication);
    case 'approved':
      return template(
        t('mail.approved.subject', named),
        t('mail.approved.body', { ...named, slug: content.slug }),
        t('mail.approved.owner'),
        { button: t('mail.openVendor'), url: `${app}/vendor?slug=${content.slug}` },
      );
    case 'rejected':
      return template(t('mail.rejected.subject', named), ...rejection(content, wording, contact), openApplication);
    case 'changes_requested':
      return template(
        t('mail.changesRequested.subject', named),
        t('mail.changesRequested.body', named),
        ...request(content, wording),
        openApplication,
      );
    case 'answers_due':
      return template(
        t('mail.answersDue.subject', named),
        t('mail.answersDue.body', named),
        ...request(content, wording),
        openApplication,
      );
    case 'applicant_reminder':
      return template(
        t('mail.applicantReminder.subject', named),
        t('mail.applicantReminder.body', named),
        ...request(content, wording),
        openApplication,
      );
    case 'invitation':
      return template(
        t('mail.invitation.subject', named),
        t('mail.invitation.body', { ...named, inviterName: content.inviterName, role: content.role }),
        { button: t('mail.invitation.open'), url: `${app}/invitations/${encodeURIComponent(content.invitationId)}` },
        t('mail.invitation.signIn'),
      );
    case 'password_reset':
      return template(
        t('mail.passwordReset.subject'),
        t('mail.passwordReset.body'),
        ...(content.removesFactor ? [t('password.removesFactor')] : []),
        { button: t('mail.passwordReset.open'), url: content.url },
      );
    case 'factor_removed':
      return template(
        t('twoFactor.removed'),
        t(factorRemovalCauses[content.cause]),
        t('twoFactor.removedEffect'),
        { button: t('twoFactor.setUpAgain'), url: `${app}/two-factor` },
        t('mail.factorRemoved.unexpected', { contact }),
      );
    case 'email_verification':
      return template(t('mail.verification.subject'), t('mail.verification.body'), {
        button: t('mail.verification.open'),
        url: content.url,
      });
    case 'password_changed':
      return template(t('mail.passwordChanged.subject'), t('mail.passwordChanged.body', { contact }), {
        button: t('password.forgotTitle'),
        url: `${app}/forgot-password`,
      });
    case 'address_change':
      return template(t('mail.addressChange.subject'), t('mail.addressChange.body'), {
        button: t('newAddress.title'),
        url: content.url,
      });
    case 'address_changed':
      return template(t('mail.addressChanged.subject'), t('mail.addressChanged.body', { contact }));
    case 'staff_digest':
      return staffDigest(content.entries, app);
    case 'staff_invitation':
      return staffInvitation(content, brand.name);
    default:
      return composeForOwners(content, { app, contact }, wording);
  }
}
