import { describeReapplyTime } from '../../applications/admission.js';
import type { MessageKey } from '../../languages/messages/en.js';
import type { Problem } from '../../policy/requirement.js';
import { type WithAppeal, howToObject, openApplication } from '../blocks.js';
import { mailKind, type MailKind } from '../kind.js';

type Named = { businessName: string };
type Request = Named & { message?: string; problems?: Problem[] };

/** A mail that asks the applicant for something: in the reviewer's words, as a list, or both. */
function request<Content extends Request>(subject: MessageKey, body: MessageKey): MailKind<Content> {
  return {
    audience: 'applicant',
    topic: 'status',
    cancelledIf: ['applicantAnswered'],
    template: ({ businessName, message, problems = [] }, mail) => [
      mail.t(subject, { businessName }),
      mail.t(body, { businessName }),
      message !== undefined && { quote: mail.translate({ message }) },
      problems.length > 0 && { problems: problems.map(mail.problem) },
      openApplication(mail),
    ],
  };
}

export const applicationMails = {
  received: mailKind<Named>({
    audience: 'applicant',
    topic: 'status',
    template: ({ businessName }, mail) => [
      mail.t('mail.received.subject', { businessName }),
      mail.t('mail.received.body', { businessName }),
      openApplication(mail),
    ],
  }),
  approved: mailKind<Named & { slug: string }>({
    audience: 'applicant',
    topic: 'status',
    template: ({ businessName, slug }, { t, app }) => [
      t('mail.approved.subject', { businessName }),
      t('mail.approved.body', { businessName, slug }),
      t('mail.approved.owner'),
      { button: t('mail.openVendor'), url: `${app}/vendor?slug=${slug}` },
    ],
  }),
  rejected: mailKind<
    Named & WithAppeal & { applicationId?: string; reason: string; isAutomatic?: boolean; reapplyAt?: string }
  >({
    audience: 'applicant',
    topic: 'status',
    template({ applicationId, businessName, reason, isAutomatic, reapplyAt, appealUntil }, mail) {
      const { t, translate, ofPolicy, contact } = mail;
      const applyAgain = reapplyAt ? translate(describeReapplyTime(reapplyAt)) : t('mail.rejected.applyAgain');
      return [
        t('mail.rejected.subject', { businessName }),
        t(isAutomatic ? 'mail.rejected.automatic' : 'mail.rejected.body', { businessName }),
        { quote: isAutomatic ? ofPolicy(reason) : reason },
        !!appealUntil && howToObject(mail, appealUntil),
        isAutomatic && !appealUntil ? t('mail.rejected.toObject', { contact }) : applyAgain,
        openApplication(mail, appealUntil && applicationId),
      ];
    },
  }),
  changes_requested: request<Request & { message: string }>(
    'mail.changesRequested.subject',
    'mail.changesRequested.body',
  ),
  answers_due: request<Request & { problems: Problem[] }>('mail.answersDue.subject', 'mail.answersDue.body'),
  applicant_reminder: mailKind<Request>({
    ...request('mail.applicantReminder.subject', 'mail.applicantReminder.body'),
    replaces: 'nothing',
  }),
};
