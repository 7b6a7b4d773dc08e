import type { ApplicationStatus, Party } from '../../domain/applications/application.js';
import type { Decision, Outcome } from '../../domain/applications/decision.js';
import type { Typed } from '../../domain/applications/draft.js';
import type { Actor } from '../../domain/fields.js';
import type { DigestTopic } from '../../domain/mail/kinds/staff.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import type { Check } from '../../domain/policy/checks.js';
import type { FlagCode } from '../../domain/policy/flags.js';
import type { Answers, Judgements, RequirementStatus } from '../../domain/policy/requirement.js';
import type { Approval, Ruling } from '../../domain/policy/ruling.js';
import type { PastRejection } from '../../domain/review/past-rejections.js';
import {
  boolean,
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  integer,
  list,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  updatedAt,
  withDefault,
} from '../columns.js';

export const businessColumns = {
  businessName: column('business_name'),
  slug: column('slug'),
  businessEmail: column('business_email'),
  businessPhone: column('business_phone'),
  businessDescription: column('business_description'),
  sortName: { ...column('sort_name'), collation: 'C' },
  searchText: column('search_text'),
};

export const answerColumns = {
  policyVersion: counter('policy_version'),
  /** As they may be shown: a sensitive one is masked here, and whole in `sealedAnswers`. */
  answers: withDefault(column<Answers>('answers', 'json'), `'{}'`),
  sealedAnswers: withDefault(column<StoredAnswers['sealedAnswers']>('sealed_answers', 'jsonb'), `'{}'`),
};

export const applicationEntity = entity({
  name: 'vendor_application',
  columns: {
    id: generatedId,
    userId: column('user_id'),
    ...businessColumns,
    ...answerColumns,
    /** What `assess` last gave, so that a list evaluates nothing. */
    requirements: withDefault(column<RequirementStatus[]>('requirements', 'json'), `'[]'`),
    judgements: withDefault(column<Judgements>('judgements', 'jsonb'), `'{}'`),
    /** The rejections of answers that were removed or replaced, in case the same answer is sent again. */
    pastRejections: withDefault(column<PastRejection[]>('past_rejections', 'jsonb'), `'[]'`),
    /** When the next document expires, which makes `requirements` out of date. */
    expiresAt: optional(time('expires_at')),
    /** These four are of the present revision. The events keep those of earlier ones. */
    checks: withDefault(column<Check[]>('checks', 'json'), `'[]'`),
    approvals: withDefault(column<Approval[]>('approvals', 'json'), `'[]'`),
    ruling: optional(column<Ruling>('ruling', 'json')),
    flagsOnArrival: optional(list(column<FlagCode>('flags_on_arrival'))),
    /** Set when the workflow must evaluate the rules again. */
    rulesAreDue: withDefault(boolean('rules_are_due'), 'false'),
    nameKey: column('name_key'),
    emailKey: column('email_key'),
    phoneKey: optional(column('phone_key')),
    status: withDefault(column<ApplicationStatus>('status'), `'pending'`),
    rejectionReason: optional(column('rejection_reason')),
    reviewedBy: optional(column('reviewed_by')),
    reviewedAt: optional(time('reviewed_at')),
    revision: counter('revision', 1),
    awaiting: optional(column<Party>('awaiting')),
    changeRequest: optional(column('change_request')),
    assigneeId: optional(column('assignee_id')),
    /** Counts the times that the application changed hands. A timer of an earlier turn does nothing. */
    turn: counter('turn', 1),
    remindAt: optional(time('remind_at')),
    dueAt: optional(time('due_at')),
    escalated: withDefault(boolean('escalated'), 'false'),
    /** The row has changed since its run last read it. */
    runIsStale: withDefault(boolean('run_is_stale'), 'false'),
    /** Set as its erasure begins. */
    erasedAt: optional(time('erased_at')),
    ...outboxColumns,
    createdAt,
    updatedAt,
  },
  indices: [
    { name: 'vendor_application_one_pending', columns: ['userId'], where: `status = 'pending'`, unique: true },
    { name: 'vendor_application_by_user', columns: ['userId', 'createdAt', 'id'] },
    { name: 'vendor_application_by_age', columns: ['createdAt', 'id'] },
    { name: 'vendor_application_by_status', columns: ['status', 'createdAt', 'id'] },
    { name: 'vendor_application_by_name', columns: ['sortName', 'id'] },
    {
      name: 'vendor_application_queue_by_age',
      columns: ['awaiting', 'createdAt', 'id'],
      where: 'awaiting IS NOT NULL',
    },
    { name: 'vendor_application_queue_by_due', columns: ['awaiting', 'dueAt', 'id'], where: 'awaiting IS NOT NULL' },
    { name: 'vendor_application_by_due', columns: ['dueAt', 'id'], where: 'due_at IS NOT NULL' },
    { name: 'vendor_application_by_assignee', columns: ['assigneeId'], where: 'assignee_id IS NOT NULL' },
    { name: 'vendor_application_pending_slug', columns: ['slug'], where: `status = 'pending'` },
    { name: 'vendor_application_by_slug', columns: ['slug'] },
    { name: 'vendor_application_name_key', columns: ['nameKey'] },
    { name: 'vendor_application_email_key', columns: ['emailKey'] },
    { name: 'vendor_application_phone_key', columns: ['phoneKey'] },
    {
      name: 'vendor_application_unsuccessful',
      columns: ['updatedAt'],
      where: `status IN ('rejected', 'withdrawn') AND erased_at IS NULL`,
    },
    // TypeORM can state neither a sort order nor an operator class.
    { name: 'vendor_application_by_review', columns: ['reviewedAt', 'id'], synchronize: false },
    { name: 'vendor_application_search', columns: ['searchText'], synchronize: false },
    outboxIndex('vendor_application'),
  ],
});

export const decisionEntity = entity({
  name: 'vendor_decision',
  columns: {
    id: generatedId,
    /** A decision is on an application or on an appeal, and has the id of that one only. */
    applicationId: optional(column('application_id', 'uuid')),
    appealId: optional(column('appeal_id', 'uuid')),
    kind: column<Decision['kind']>('kind'),
    reason: optional(column('reason')),
    actor: column<Actor>('actor', 'jsonb'),
    outcome: optional(column<Outcome>('outcome')),
    refusal: optional(column('refusal')),
    /** Null where the policy's wait applies. */
    reapplyAfterMs: optional(column('reapply_after_ms', 'bigint')),
    mailId: optional(column('mail_id', 'uuid')),
    /** It was sent in bulk, so nobody has looked at this application by itself. */
    isOneOfMany: withDefault(boolean('is_one_of_many'), 'false'),
    ...outboxColumns,
    createdAt,
  },
  indices: [
    {
      name: 'vendor_decision_one_open_or_applied',
      columns: ['applicationId'],
      where: `outcome IS NULL OR outcome = 'applied'`,
      unique: true,
    },
    {
      name: 'vendor_decision_one_an_appeal',
      columns: ['appealId'],
      where: `appeal_id IS NOT NULL AND (outcome IS NULL OR outcome = 'applied')`,
      unique: true,
    },
    { name: 'vendor_decision_by_application', columns: ['applicationId'] },
    { name: 'vendor_decision_by_appeal', columns: ['appealId'], where: 'appeal_id IS NOT NULL' },
    // On the actor's id. TypeORM cannot state an expression.
    { name: 'vendor_decision_by_actor', columns: ['actor'], synchronize: false },
    outboxIndex('vendor_decision'),
  ],
});

export const staffNoticeEntity = entity({
  name: 'staff_notice',
  columns: {
    id: generatedId,
    applicationId: column('application_id', 'uuid'),
    turn: integer('turn'),
    overdue: boolean('overdue'),
    isNew: withDefault(boolean('is_new'), 'false'),
    /** It is about the application's vendor, and has no turn. */
    isFailedCheck: withDefault(boolean('is_failed_check'), 'false'),
    /** Nor has a notice with a topic. */
    topic: optional(column<DigestTopic>('topic')),
    appealId: optional(column('appeal_id', 'uuid')),
    ...outboxColumns,
  },
  indices: [outboxIndex('staff_notice')],
});

export const draftEntity = entity({
  name: 'vendor_draft',
  columns: {
    userId: { ...column('user_id'), primary: true },
    /** Set where the draft amends an application. */
    applicationId: optional(column('application_id', 'uuid')),
    policyVersion: integer('policy_version'),
    /** What was typed, if there is no encryption key. With a key all of it is sealed, since any field may hold a secret. */
    plain: optional(column<Typed>('plain', 'json')),
    sealed: optional(column('sealed')),
    fileIds: list(column('file_ids', 'uuid')),
    updatedAt,
  },
  indices: [{ name: 'vendor_draft_by_age', columns: ['updatedAt'] }],
});
