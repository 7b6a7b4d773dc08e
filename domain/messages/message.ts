import { z } from 'zod';
import { actorSchema, body, timestamp, uuid } from '../fields.js';
import { storedFileSchema } from '../files/file.js';
import { sentence, zodError } from '../languages/message.js';
import { text } from '../text.js';
import { isUuid } from '../uuid.js';

export const senders = ['seller', 'staff'] as const;
export type Sender = (typeof senders)[number];

const maxFiles = 5;

/** After a mail about a message, the seller gets no other for this long, unless they write themselves. */
export const mailPauseMinutes = 5;

const idOf = (what: string): z.ZodString => {
  const error = `Must be the id of a ${what}.`;
  return z
    .string({ error })
    .toLowerCase()
    .refine(isUuid, error)
    .meta(uuid.meta() ?? {});
};

/** What a message and an appeal both consist of. */
export const textWithFiles = {
  text: text(5_000).meta({ examples: ['Is a scan of the licence enough?'] }),
  fileIds: z
    .array(idOf('file'), { error: "Must be a list of files' ids." })
    .max(maxFiles, { error: (issue) => zodError(sentence('server.message.tooManyFiles', { max: maxFiles }), issue) })
    .nullish()
    .meta({ description: 'Your own uploads.', examples: [[]] }),
};

export const sellerMessageSchema = body(textWithFiles);

const lastRead = idOf('message')
  .nullish()
  .meta({
    description: 'The last message that you read. Later ones stay unanswered, and with null all do.',
    examples: [null],
  });

export const replySchema = body({ ...textWithFiles, lastRead });
export type NewMessage = z.infer<typeof replySchema>;

export const noReplySchema = body({ lastRead });

export const messageSchema = z
  .object({
    id: uuid,
    from: z.enum(senders),
    text: z.string().meta({ examples: ['Is a scan of the licence enough?'] }),
    files: z.array(storedFileSchema),
    createdAt: timestamp,
  })
  .meta({ id: 'Message' });
export type Message = z.infer<typeof messageSchema>;

export const staffMessageSchema = messageSchema
  .extend({
    author: actorSchema,
    unanswered: z.boolean().describe("A seller's message that staff have neither replied to nor marked as answered."),
  })
  .meta({ id: 'StaffMessage' });
export type StaffMessage = z.infer<typeof staffMessageSchema>;

/** The seller hears from the marketplace, and never learns who wrote. */
export function asSeenBySeller({ author, unanswered, ...message }: StaffMessage): Message {
  return message;
}
