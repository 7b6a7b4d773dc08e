import { EntitySchema } from 'typeorm';
import { column, createdAt, generatedId, optional, outboxColumns, time } from '../columns.js';

export const mailEntity = new EntitySchema({
  name: 'mail',
  columns: {
    id: generatedId,
    applicationId: optional(column('application_id', 'uuid')),
    recipient: column('recipient'),
    content: column('content', 'jsonb'),
    state: column('state'),
    attempts: column('attempts', 'integer'),
    lastError: optional(column('last_error')),
    leasedUntil: optional(time('leased_until')),
    queuedAt: time('queued_at'),
    sentAt: optional(time('sent_at')),
    ...outboxColumns,
    createdAt,
  },
});
