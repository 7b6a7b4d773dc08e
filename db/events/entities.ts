import type { EventData, EventType } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { boolean, column, createdAt, entity, optional, withDefault } from '../columns.js';

export const eventEntity = entity({
  name: 'vendor_event',
  columns: {
    serial: { ...column('serial', 'bigint'), primary: true },
    id: withDefault(column('id', 'uuid'), 'gen_random_uuid()'),
    type: column<EventType>('type'),
    /** Null for the erasure of someone who never applied. */
    applicationId: optional(column('application_id', 'uuid')),
    actor: optional(column<Actor>('actor', 'jsonb')),
    data: column<EventData>('data', 'jsonb'),
    published: boolean('published'),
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
