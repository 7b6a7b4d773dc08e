import type { Block, MailContext } from './kind.js';

// What several kinds of mail say alike.

type Button = Extract<Block, { button: string }>;

/** Without an id, it opens the applicant's present application. */
export function openApplication({ t, app }: MailContext, id?: string): Button {
  return { button: t('mail.openApplication'), url: `${app}/application${id ? `?id=${id}` : ''}` };
}

export function openVendor({ t, app }: MailContext, slug?: string): Button {
  return { button: t('mail.openVendor'), url: `${app}/vendor${slug ? `?slug=${slug}` : ''}` };
}

/** An application, or the vendor that it has become. */
export interface Addressed {
  businessName: string;
  applicationId: string;
  /** Only a vendor's. */
  slug?: string;
}

export function openSeller(mail: MailContext, { applicationId, slug }: Addressed, section = ''): Button {
  const { button, url } = slug ? openVendor(mail, slug) : openApplication(mail, applicationId);
  return { button, url: url + section };
}

/** Set where the policy allows an appeal. */
export type WithAppeal = { appealUntil?: string };

export function howToObject({ t, contact }: MailContext, appealUntil?: string): string {
  return appealUntil
    ? t('mail.toAppeal', { at: new Date(appealUntil), button: t('appeal.open') })
    : t('mail.toObject', { contact });
}

/** How a mail begins that tells of a granted appeal: its subject, and the reviewer's reason. */
export function appealIsGranted({ t }: MailContext, businessName: string, reason: string): [string, ...Block[]] {
  return [
    t('mail.appealGranted.subject', { businessName }),
    t('mail.appealGranted.body', { businessName }),
    { quote: reason },
  ];
}
