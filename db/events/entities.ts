import { EntitySchema } from 'typeorm';
import { column, createdAt, optional, withDefault } from '../columns.js';

export const eventEntity = new EntitySchema({
  name: 'vendor_event',
  columns: {
    serial: { ...column('serial', 'bigint'), primary: true },
    id: withDefault(column('id', 'uuid'), 'gen_random_uuid()'),
    type: column('type'),
    /** Null for the erasure of someone who never applied. */
    applicationId: optional(column('application_id', 'uuid')),
    actor: optional(column('actor', 'jsonb')),
    data: column('data', 'jsonb'),
    published: column('published', 'boolean'),
    position: optional(column('position', 'bigint')),
    createdAt,
  },
  indices: [
    { name: 'vendor_event_by_application', columns: ['applicationId', 'serial'] },
    { name: 'vendor_event_feed', columns: ['position'], where: 'position IS NOT NULL', unique: true },
    { name: 'vendor_event_unplaced', columns: ['serial'], where: 'published AND position IS NULL' },
    // On the actor's id. TypeORM cannot state an expression.
    { name: 'vendor_event_by_actor', columns: ['actor', 'serial'], synchronize: false },
  ],
});
