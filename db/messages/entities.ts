import type { Actor } from '../../domain/fields.js';
import type { Sender } from '../../domain/messages/message.js';
import { boolean, column, createdAt, entity, generatedId, integer, list, optional } from '../columns.js';

/** The messages of one application make its conversation, and then its vendor's. */
export const messageEntity = entity({
  name: 'vendor_message',
  columns: {
    id: generatedId,
    applicationId: column('application_id', 'uuid'),
    /** Null if it was written before there was a vendor. */
    vendorId: optional(column('vendor_id')),
    position: integer('position'),
    from: column<Sender>('sender'),
    author: column<Actor>('author', 'jsonb'),
    text: column('text'),
    fileIds: list(column('file_ids', 'uuid')),
    unanswered: boolean('is_unanswered'),
    /** Whether it caused a mail to the seller. */
    isMailed: boolean('is_mailed'),
    createdAt,
  },
  indices: [
    { name: 'vendor_message_in_order', columns: ['applicationId', 'position'], unique: true },
    { name: 'vendor_message_unanswered', columns: ['applicationId'], where: 'is_unanswered' },
  ],
});
