import { EntitySchema } from 'typeorm';
import { answerColumns, businessColumns } from '../applications/entities.js';
import { column, createdAt, optional, updatedAt, withDefault } from '../columns.js';

export const vendorEntity = new EntitySchema({
  name: 'vendor_profile',
  columns: {
    id: { ...column('organization_id'), primary: true },
    applicationId: { ...column('application_id', 'uuid'), unique: true },
    ...businessColumns,
    ...answerColumns,
    status: withDefault(column('status'), `'active'`),
    suspensionReason: optional(column('suspension_reason')),
    createdAt,
    updatedAt,
  },
  indices: [
    { name: 'vendor_profile_by_age', columns: ['createdAt', 'id'] },
    { name: 'vendor_profile_by_status', columns: ['status', 'createdAt', 'id'] },
    { name: 'vendor_profile_by_name', columns: ['sortName', 'id'] },
    { name: 'vendor_profile_by_slug', columns: ['slug'] },
    // TypeORM cannot state an operator class.
    { name: 'vendor_profile_search', columns: ['searchText'], synchronize: false },
  ],
});
