import { z } from 'zod';
import { appealSummarySchema } from '../appeals/appeal.js';
import { applicationSchema } from '../applications/application.js';
import { fieldChangeSchema } from '../business.js';
import { actorSchema, timestamp, userId, uuid } from '../fields.js';
import { mailSchema } from '../mail/mail.js';
import { senders } from '../messages/message.js';
import { checkSchema } from '../policy/checks.js';
import { flagCodes } from '../policy/flags.js';
import { answerChangeSchema } from '../policy/requirement.js';
import { ruleRefSchema } from '../policy/ruling.js';
import { standings } from '../vendors/requirement.js';
import { vendorSchema } from '../vendors/vendor.js';

/** These reach the feed and webhooks. */
export const publishedEvents = {
  'vendor.application.submitted': 'A user applied.',
  'vendor.application.approved': 'An application was approved, and its vendor exists.',
  'vendor.application.rejected': 'An application was rejected.',
  'vendor.application.changes_requested': 'A reviewer sent an application back to its applicant.',
  'vendor.application.amended': 'An applicant sent a new revision.',
  'vendor.application.withdrawn': 'An applicant withdrew.',
  'vendor.application.claimed': 'A reviewer took an application.',
  'vendor.application.released': 'A claim was released.',
  'vendor.application.overdue': 'An application passed its due time.',
  'vendor.application.requirement_accepted': 'A reviewer accepted one answer.',
  'vendor.application.acceptance_withdrawn': 'A reviewer took back the acceptance of one answer.',
  'vendor.application.requirement_rejected': 'One answer was rejected.',
  'vendor.application.requirement_waived': 'A reviewer waived one requirement.',
  'vendor.application.requirement_expired': 'A document expired while its application was pending.',
  'vendor.application.check_requested': 'Another system is asked to check a revision.',
  'vendor.application.check_answered': 'A check has passed or failed.',
  'vendor.application.check_timed_out': 'A check was not answered in time.',
  'vendor.application.first_approval_given': 'One person approved an application that takes two.',
  'vendor.application.first_approval_withdrawn': 'The giver of a first approval took it back.',
  'vendor.suspended': 'A vendor was suspended.',
  'vendor.reinstated': 'A suspended vendor was reinstated.',
  'vendor.updated': "A vendor's profile, name or answers in force have changed.",
  'vendor.change_proposed': 'A vendor proposed a new name or new answers, which await review.',
  'vendor.change_withdrawn': 'A vendor took a proposal back.',
  'vendor.requirement_accepted': "Staff accepted one of a vendor's answers.",
  'vendor.requirement_rejected': "One of a vendor's answers or proposals was rejected.",
  'vendor.requirement_waived': "Staff waived one of a vendor's requirements.",
  'vendor.requirement_requested': 'Staff asked a vendor for an answer again.',
  'vendor.standing_changed': "A vendor's standing has changed.",
  'vendor.check_requested': "Another system is asked to check a vendor's answers, or its proposals.",
  'vendor.check_failed': "A check of a vendor's answers in force has failed.",
  'vendor.held': 'A vendor is on hold. Stop paying it out.',
  'vendor.released': "A vendor's hold has ended.",
  'vendor.closing': 'Staff gave a vendor notice.',
  'vendor.closing_cancelled': 'Staff called a closing off.',
  'vendor.closed': 'A vendor was closed for good.',
  'vendor.member_added': "Someone joined a vendor's team.",
  'vendor.member_removed': "Someone left a vendor's team, or was removed.",
  'vendor.message_sent': 'A seller or staff wrote a message. Its text is in the conversation, and not in the event.',
  'vendor.appeal_opened': 'A seller appealed against a rejection, a suspension or a notice of closing.',
  'vendor.appeal_overdue': 'An appeal passed its due time.',
  'vendor.appeal_decided': 'An appeal was granted or refused.',
  'vendor.appeal_withdrawn': 'The seller withdrew an appeal, or the decision that it was against no longer stands.',
  'user.erased': 'A user has been erased. Erase your own copies of their data.',
} as const;
export type PublishedEventType = keyof typeof publishedEvents;
export const publishedEventTypes = Object.keys(publishedEvents) as [PublishedEventType];

/** These show on the timeline only. */
const staffEventTypes = [
  'vendor.application.note_added',
  'vendor.application.slug_taken',
  'vendor.application.approval_refused',
  'vendor.application.reminded',
  'vendor.application.mail_retried',
  'vendor.application.answer_revealed',
  'vendor.application.file_opened',
  'vendor.application.check_asked_again',
  'vendor.application.check_link_sent',
  'vendor.application.finding_revealed',
  'vendor.application.hit_dismissed',
  'vendor.application.hit_confirmed',
  'vendor.application.hit_revealed',
  'vendor.check_answered',
  'vendor.check_timed_out',
  'vendor.check_asked_again',
  'vendor.check_link_sent',
  'vendor.finding_revealed',
  'vendor.hit_dismissed',
  'vendor.hit_confirmed',
  'vendor.hit_revealed',
  'vendor.first_approval_given',
  'vendor.first_approval_withdrawn',
  'vendor.answer_revealed',
  'vendor.answers_confirmed',
  'vendor.requirements_due',
  'vendor.reminded',
  'vendor.moved_to_policy',
  'vendor.messages_marked_answered',
  'vendor.appeal_reminded',
] as const;
export type EventType = PublishedEventType | (typeof staffEventTypes)[number];

/** What an event and its timeline entry both say. */
const details = {
  requirement: z
    .object({ key: z.string(), label: z.string(), code: z.string().optional() })
    .optional()
    .describe('The requirement that was judged, revealed or has expired. A rejection has its `code`.'),
  answerChanges: z
    .array(answerChangeSchema)
    .optional()
    .describe('On an amendment, a proposal or an update that is about answers.'),
  replies: z
    .array(z.object({ key: z.string(), label: z.string(), message: z.string() }))
    .optional()
    .describe('On an amendment in which the applicant stands by rejected answers.'),
  file: z.object({ id: uuid, name: z.string() }).optional().describe('The file that was opened.'),
  check: checkSchema.optional().describe('The check that was requested, answered or has timed out.'),
  hit: z
    .object({ id: uuid, list: z.string(), entry: z.string().describe("The publisher's id."), name: z.string() })
    .optional()
    .describe('The sanctions hit that was decided, or whose party was revealed.'),
  isProposed: z.literal(true).optional().describe("The check is of a vendor's proposals."),
  flagCodes: z.array(z.enum(flagCodes)).optional().describe('On a proposal: the flags that it raised.'),
  rule: ruleRefSchema.optional().describe('The rule that decided, or that asks for a second approval.'),
  standing: z.object({ from: z.enum(standings), to: z.enum(standings) }).optional(),
  userId: userId.optional().describe('The user whom it is about.'),
  role: z.string().optional().describe('The role with which a member joined or left.'),
  importId: uuid.optional().describe('On the events with which an import made the vendor.'),
  messageId: uuid.optional(),
  sender: z.enum(senders).optional().describe('Which side wrote the message.'),
  appeal: appealSummarySchema
    .optional()
    .describe('The appeal after the change. On a submission: the one whose granting opened the application.'),
};
export const detailNames = Object.keys(details);

const eventDataSchema = z.object({
  applicationId: uuid.describe('On `user.erased`: their newest application, or the nil UUID if they never applied.'),
  application: applicationSchema.optional().describe('On `vendor.application.*`: the application after the change.'),
  vendorId: uuid.optional().describe("On an approval, and on a vendor's own events."),
  vendor: vendorSchema.optional().describe("On a vendor's own events: the vendor after the change."),
  changes: z.array(fieldChangeSchema).optional().describe('On an amendment or a profile edit.'),
  assigneeId: userId.optional().describe('On a claim or a release: who took it, or who had it.'),
  text: z.string().optional().describe('The reason or message that came with the change.'),
  ...details,
});
export type EventData = z.infer<typeof eventDataSchema>;

export const eventSchema = z
  .object({ id: uuid, type: z.enum(publishedEventTypes), timestamp, data: eventDataSchema })
  .meta({ id: 'Event' });
export type Event = z.infer<typeof eventSchema>;

export const timelineEntrySchema = z
  .object({
    id: uuid.describe("The event's id, or the mail's."),
    type: z.enum([...publishedEventTypes, ...staffEventTypes, 'mail']),
    timestamp,
    actor: actorSchema.nullable().describe('Null for what the service did by itself.'),
    revision: z.int().min(1).nullable(),
    text: z.string().nullable().describe('The note, reason or message, or the slug that was taken.'),
    changes: z.array(fieldChangeSchema).nullable(),
    mail: mailSchema.nullable(),
    ...details,
  })
  .meta({ id: 'TimelineEntry' });
export type TimelineEntry = z.infer<typeof timelineEntrySchema>;
