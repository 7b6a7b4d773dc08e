import type { AppealKind, AppealState } from '../../domain/appeals/appeal.js';
import type { Actor } from '../../domain/fields.js';
import {
  boolean,
  column,
  createdAt,
  entity,
  generatedId,
  list,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  withDefault,
} from '../columns.js';

/** Who granted or refused an appeal, and why, is on its row of `vendor_decision`. */
export const appealEntity = entity({
  name: 'vendor_appeal',
  columns: {
    id: generatedId,
    applicationId: column('application_id', 'uuid'),
    vendorId: optional(column('vendor_id')),
    against: column<AppealKind>('against'),
    /** The event that records the decision which is appealed. Every release has written those, and none is ever deleted. */
    eventSerial: column('event_serial', 'bigint'),
    appellant: column<Actor>('appellant', 'jsonb'),
    text: column('text'),
    fileIds: list(column('file_ids', 'uuid')),
    state: withDefault(column<AppealState>('state'), `'open'`),
    /** Null once staff have been reminded. */
    remindAt: optional(time('remind_at')),
    dueAt: time('due_at'),
    escalated: withDefault(boolean('escalated'), 'false'),
    endedAt: optional(time('ended_at')),
    newApplicationId: optional(column('new_application_id', 'uuid')),
    ...outboxColumns,
    createdAt,
  },
  indices: [
    { name: 'vendor_appeal_one_a_decision', columns: ['eventSerial'], unique: true },
    { name: 'vendor_appeal_by_application', columns: ['applicationId'] },
    {
      name: 'vendor_appeal_by_new_application',
      columns: ['newApplicationId'],
      where: 'new_application_id IS NOT NULL',
    },
    { name: 'vendor_appeal_by_state', columns: ['state', 'dueAt'] },
    outboxIndex('vendor_appeal'),
  ],
});
