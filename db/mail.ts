import type { MailContent } from '../domain/mail.js';
import { type Db, queryOne } from './database.js';

export interface NewMail {
  recipient: string;
  content: MailContent;
  applicationId?: string;
}

/** The worker's hand-over loop picks the mail up once this commits. */
export async function queueMail(db: Db, { recipient, content, applicationId }: NewMail): Promise<string> {
  const { id } = await queryOne<{ id: string }>(
    db,
    `INSERT INTO mail (recipient, content, application_id) VALUES ($1, $2, $3) RETURNING id`,
    [recipient, content, applicationId],
  );
  return id;
}
