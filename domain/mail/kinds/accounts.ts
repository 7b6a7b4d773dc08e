import { mailKind } from '../kind.js';

const factorRemovalCauses = {
  reset: 'mail.factorRemoved.reset',
  takeover: 'mail.factorRemoved.takeover',
  operator: 'mail.factorRemoved.operator',
} as const;

/** A password reset and a takeover remove the second factor only of an account whose address is not verified. */
export type FactorRemovalCause = keyof typeof factorRemovalCauses;

const toPerson = { audience: 'person', topic: null } as const;

/** A content's `to` is the address that the mail goes to, in place of the account's present one. */
export const accountMails = {
  invitation: mailKind<{ businessName: string; inviterName: string; role: string; invitationId: string }>({
    ...toPerson,
    cancelledIf: ['invitationClosed'],
    template: ({ businessName, inviterName, role, invitationId }, { t, app }) => [
      t('mail.invitation.subject', { businessName }),
      t('mail.invitation.body', { businessName, inviterName, role }),
      { button: t('mail.invitation.open'), url: `${app}/invitations/${encodeURIComponent(invitationId)}` },
      t('mail.invitation.signIn'),
    ],
  }),
  password_reset: mailKind<{ url: string; removesFactor?: boolean }>({
    ...toPerson,
    cancelledIf: ['linkExpired'],
    template: ({ url, removesFactor = false }, { t }) => [
      t('mail.passwordReset.subject'),
      t('mail.passwordReset.body'),
      removesFactor && t('password.removesFactor'),
      { button: t('mail.passwordReset.open'), url },
    ],
  }),
  password_changed: mailKind({
    ...toPerson,
    template: (_content, { t, app, contact }) => [
      t('mail.passwordChanged.subject'),
      t('mail.passwordChanged.body', { contact }),
      { button: t('password.forgotTitle'), url: `${app}/forgot-password` },
    ],
  }),
  email_verification: mailKind<{ url: string }>({
    ...toPerson,
    cancelledIf: ['linkExpired'],
    template: ({ url }, { t }) => [
      t('mail.verification.subject'),
      t('mail.verification.body'),
      { button: t('mail.verification.open'), url },
    ],
  }),
  address_change: mailKind<{ to: string; url: string }>({
    ...toPerson,
    cancelledIf: ['linkExpired'],
    template: ({ url }, { t }) => [
      t('mail.addressChange.subject'),
      t('mail.addressChange.body'),
      { button: t('newAddress.title'), url },
    ],
  }),
  address_changed: mailKind<{ to: string }>({
    ...toPerson,
    template: (_content, { t, contact }) => [
      t('mail.addressChanged.subject'),
      t('mail.addressChanged.body', { contact }),
    ],
  }),
  factor_removed: mailKind<{ cause: FactorRemovalCause }>({
    ...toPerson,
    template: ({ cause }, { t, app, contact }) => [
      t('twoFactor.removed'),
      t(factorRemovalCauses[cause]),
      t('twoFactor.removedEffect'),
      { button: t('twoFactor.setUpAgain'), url: `${app}/two-factor` },
      t('mail.factorRemoved.unexpected', { contact }),
    ],
  }),
};
