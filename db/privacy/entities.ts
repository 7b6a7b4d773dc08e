import type { RetentionPeriod } from '../../domain/privacy/retention.js';
import {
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

/** One user, or one batch of what has outlived its retention. */
export const erasureEntity = entity({
  name: 'erasure',
  columns: {
    id: generatedId,
    cause: column<'request' | RetentionPeriod>('cause'),
    userId: { ...optional(column('user_id')), unique: true },
    /** The user's address and name. The account loses them at once, and the erasure needs them to find other rows. */
    email: optional(column('email')),
    name: optional(column('name')),
    requestedBy: optional(column('requested_by')),
    applicationIds: withDefault(list(column('application_ids', 'uuid')), `'{}'`),
    draftUserIds: withDefault(list(column('draft_user_ids')), `'{}'`),
    /** A draft that has been saved since is spared. */
    savedBefore: optional(time('saved_before')),
    finishedAt: optional(time('finished_at')),
    ...outboxColumns,
    createdAt,
  },
  indices: [
    {
      name: 'erasure_one_open_sweep',
      columns: ['cause'],
      where: 'user_id IS NULL AND finished_at IS NULL',
      unique: true,
    },
    outboxIndex('erasure'),
  ],
});
