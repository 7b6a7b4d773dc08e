import { type Block, mailKind, type MailKind } from '../kind.js';

/** It must not be called `url`, which is dropped from a mail that has failed, and so could not be sent again. */
type SellerLink = { businessName: string; label: string; sellerUrl: string };

const linkWaiting: MailKind<SellerLink> = {
  audience: 'applicant',
  topic: null,
  cancelledIf: ['sellerLinkClosed'],
  template: ({ businessName, label, sellerUrl }, mail) => [
    mail.t('mail.link.subject', { businessName }),
    mail.t('mail.link.body', { businessName, label: mail.ofPolicy(label), host: new URL(sellerUrl).host }),
    { button: mail.t('mail.link.open'), url: sellerUrl },
  ],
};

export interface FailureEntry {
  applicationId: string;
  vendorId: string;
  businessName: string;
  labels: string[];
  isHeld: boolean;
}

export const checkMails = {
  link_waiting: linkWaiting,
  vendor_link_waiting: mailKind<SellerLink>({
    ...linkWaiting,
    audience: 'owners',
    cancelledIf: ['sellerLinkClosed', 'noLongerOwner'],
  }),
  checks_failed: mailKind<{ entries: FailureEntry[]; total: number }>({
    audience: 'staff',
    topic: null,
    cancelledIf: ['noLongerStaff'],
    template({ entries, total }, { app }) {
      const links: Block = {
        links: entries.map(({ vendorId, businessName, labels, isHeld }) => ({
          label: `${businessName}: ${labels.join(', ')}${isHeld ? ' (on hold)' : ''}`,
          url: `${app}/vendors/${vendorId}`,
        })),
      };
      return [
        total === 1 ? '1 vendor has failed a check' : `${total} vendors have failed a check`,
        links,
        total > entries.length && `And ${total - entries.length} more.`,
        { button: 'See all failed checks and holds', url: `${app}/checks` },
      ];
    },
  }),
};
