import type { Problem } from '../../policy/requirement.js';
import { appealIsGranted, openApplication, openSeller, type Addressed } from '../blocks.js';
import { mailKind, type MailKind } from '../kind.js';

const toAppellants = { audience: 'seller', topic: null, cancelledIf: ['noLongerManager'] } satisfies Partial<MailKind>;

/** A vendor learns of a granted appeal from the mail that reinstates it, or that calls its closing off. */
export const appealMails = {
  appeal_received: mailKind<Addressed & { dueAt: string; stopsClosing: boolean }>({
    ...toAppellants,
    template: ({ dueAt, stopsClosing, ...seller }, mail) => [
      mail.t('mail.appealReceived.subject', { businessName: seller.businessName }),
      mail.t('mail.appealReceived.body', { businessName: seller.businessName, at: new Date(dueAt) }),
      stopsClosing && mail.t('appeal.closingWaits'),
      openSeller(mail, seller),
    ],
  }),
  appeal_refused: mailKind<Addressed & { reason: string }>({
    ...toAppellants,
    template: ({ reason, ...seller }, mail) => [
      mail.t('mail.appealRefused.subject', { businessName: seller.businessName }),
      mail.t('mail.appealRefused.body', { businessName: seller.businessName }),
      { quote: reason },
      mail.t('appeal.isFinal'),
      openSeller(mail, seller),
    ],
  }),
  reopened: mailKind<{ businessName: string; reason: string; problems: Problem[] }>({
    audience: 'applicant',
    topic: 'status',
    template: ({ businessName, reason, problems }, mail) => [
      ...appealIsGranted(mail, businessName, reason),
      mail.t('appeal.reopened'),
      problems.length > 0 && mail.t('mail.answersDue.body', { businessName }),
      problems.length > 0 && { problems: problems.map(mail.problem) },
      openApplication(mail),
    ],
  }),
};
