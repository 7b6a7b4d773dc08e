import { EntitySchema } from 'typeorm';
import { column, createdAt, generatedId, optional, outboxColumns, outboxIndex, time, withDefault } from '../columns.js';

/** One user, or one batch of what has outlived its retention. */
export const erasureEntity = new EntitySchema({
  name: 'erasure',
  columns: {
    id: generatedId,
    cause: column('cause'),
    userId: { ...optional(column('user_id')), unique: true },
    /** These two leave the account at once, and are kept here until all that they lead to has been found. */
    email: optional(column('email')),
    name: optional(column('name')),
    requestedBy: optional(column('requested_by')),
    applicationIds: withDefault({ ...column('application_ids', 'uuid'), array: true }, `'{}'`),
    draftUserIds: withDefault({ ...column('draft_user_ids'), array: true }, `'{}'`),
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
