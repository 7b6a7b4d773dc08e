import { erasedText } from '../../domain/privacy/erased.js';
import { readsConversation, sellersOf } from '../accounts/members.js';
import { type PersonalData, unnamed, userActedOn } from '../personal-data.js';

const isByUser = `author ->> 'id' = :userId`;
const inTheirConversation = `application_id = ANY (${sellersOf(':userId')})
  AND (${readsConversation(':userId', 'vendor_message.application_id')}
    OR (vendor_id IS NULL AND (SELECT user_id FROM vendor_application WHERE id = application_id) = :userId))`;

const erased = { text: erasedText, file_ids: [], is_unanswered: false };

export const messageData: PersonalData = {
  table: 'vendor_message',
  personal: { text: true, author: false },
  impersonal: ['vendor_id', 'sender'],
  exported: {
    file: 'messages',
    where: `(sender = 'seller' AND application_id = ${userActedOn} AND ${isByUser}) OR (${inTheirConversation})`,
    with: ['application_id', 'position', 'sender', 'file_ids', 'created_at'],
  },
  erasings: [
    // What was written before the approval is the applicant's, also where the vendor goes on without them.
    {
      of: 'applications',
      where: 'application_id = ANY (:applicationIds) AND (vendor_id IS NULL OR application_id = ANY (:endedIds))',
      set: erased,
    },
    { of: 'user', where: `application_id = ${userActedOn} AND ${isByUser} AND sender = 'seller'`, set: erased },
    { of: 'user', where: `application_id = ${userActedOn} AND ${isByUser}`, set: { author: unnamed } },
  ],
};
