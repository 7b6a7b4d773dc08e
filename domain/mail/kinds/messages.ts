import { mailPauseMinutes } from '../../messages/message.js';
import { openSeller, type Addressed } from '../blocks.js';
import { mailKind } from '../kind.js';

export const messageMails = {
  message: mailKind<Addressed & { message: string; files: number }>({
    audience: 'seller',
    topic: null,
    cancelledIf: ['noLongerManager'],
    template: ({ message, files, ...seller }, mail) => [
      mail.t('mail.message.subject', { businessName: seller.businessName }),
      mail.t('mail.message.body', { sender: mail.marketplace ?? mail.t('messages.marketplace') }),
      { quote: message },
      files > 0 && mail.t('mail.message.files', { count: files }),
      mail.t('mail.message.more', { minutes: mailPauseMinutes }),
      openSeller(mail, seller, '#messages'),
    ],
  }),
};
