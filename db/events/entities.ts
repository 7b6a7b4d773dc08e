import { EntitySchema } from 'typeorm';
import { column, createdAt, optional } from '../columns.js';

export const eventEntity = new EntitySchema({
  name: 'vendor_event',
  columns: {
    serial: { ...column('serial', 'bigint'), primary: true },
    id: column('id', 'uuid'),
    type: column('type'),
    applicationId: column('application_id', 'uuid'),
    actor: optional(column('actor', 'jsonb')),
    data: column('data', 'jsonb'),
    published: column('published', 'boolean'),
    position: optional(column('position', 'bigint')),
    createdAt,
  },
});
