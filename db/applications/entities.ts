import { EntitySchema } from 'typeorm';
import type { Decision } from '../../domain/applications/decision.js';
import { column, createdAt, generatedId, optional, outboxColumns, time, updatedAt } from '../columns.js';

export const businessColumns = {
  businessName: column('business_name'),
  slug: column('slug'),
  businessEmail: column('business_email'),
  businessPhone: column('business_phone'),
  businessDescription: column('business_description'),
  sortName: column('sort_name'),
  searchText: column('search_text'),
};

export const applicationEntity = new EntitySchema({
  name: 'vendor_application',
  columns: {
    id: generatedId,
    userId: column('user_id'),
    ...businessColumns,
    nameKey: column('name_key'),
    emailKey: column('email_key'),
    phoneKey: optional(column('phone_key')),
    status: column('status'),
    rejectionReason: optional(column('rejection_reason')),
    reviewedBy: optional(column('reviewed_by')),
    reviewedAt: optional(time('reviewed_at')),
    revision: column('revision', 'integer'),
    awaiting: optional(column('awaiting')),
    changeRequest: optional(column('change_request')),
    assigneeId: optional(column('assignee_id')),
    /** Counts the times that the application changed hands. A timer of an earlier turn does nothing. */
    turn: column('turn', 'integer'),
    remindAt: optional(time('remind_at')),
    dueAt: optional(time('due_at')),
    escalated: column('escalated', 'boolean'),
    /** The row has changed since its run last read it. */
    runIsStale: column('run_is_stale', 'boolean'),
    ...outboxColumns,
    createdAt,
    updatedAt,
  },
});

export const decisionEntity = new EntitySchema<Decision & Record<string, unknown>>({
  name: 'vendor_decision',
  columns: {
    id: generatedId,
    applicationId: column('application_id', 'uuid'),
    kind: column('kind'),
    reason: optional(column('reason')),
    actor: column('actor', 'jsonb'),
    outcome: optional(column('outcome')),
    mailId: optional(column('mail_id', 'uuid')),
    ...outboxColumns,
    createdAt,
  },
});

export const staffNoticeEntity = new EntitySchema({
  name: 'staff_notice',
  columns: {
    id: generatedId,
    applicationId: column('application_id', 'uuid'),
    turn: column('turn', 'integer'),
    overdue: column('overdue', 'boolean'),
    ...outboxColumns,
  },
});
