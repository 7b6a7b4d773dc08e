import type { Mail, MailContent } from '../../domain/mail/mail.js';
import {
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  withDefault,
} from '../columns.js';

export const mailEntity = entity({
  name: 'mail',
  columns: {
    id: generatedId,
    applicationId: optional(column('application_id', 'uuid')),
    /** Set where the mail is for an account, whose address may change before it goes. */
    userId: optional(column('user_id')),
    recipient: column('recipient'),
    content: column<MailContent>('content', 'jsonb'),
    state: withDefault(column<Mail['state']>('state'), `'queued'`),
    attempts: counter('attempts'),
    lastError: optional(column('last_error')),
    leasedUntil: optional(time('leased_until')),
    queuedAt: withDefault(time('queued_at'), 'now()'),
    sentAt: optional(time('sent_at')),
    ...outboxColumns,
    createdAt,
  },
  indices: [
    { name: 'mail_by_application', columns: ['applicationId'], where: 'application_id IS NOT NULL' },
    { name: 'mail_unsent', columns: ['state', 'queuedAt'], where: `state <> 'sent'` },
    { name: 'mail_queued_by_user', columns: ['userId', 'createdAt'], where: `state = 'queued'` },
    { name: 'mail_by_user', columns: ['userId'] },
    { name: 'mail_by_recipient', columns: ['recipient'], where: 'user_id IS NULL' },
    // TypeORM cannot state an operator class.
    { name: 'mail_by_content', columns: ['content'], synchronize: false },
    outboxIndex('mail'),
  ],
});
