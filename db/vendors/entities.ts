import { EntitySchema } from 'typeorm';
import { businessColumns } from '../applications/entities.js';
import { column, createdAt, optional, updatedAt } from '../columns.js';

export const vendorEntity = new EntitySchema({
  name: 'vendor_profile',
  columns: {
    id: { ...column('organization_id'), primary: true },
    applicationId: column('application_id', 'uuid'),
    ...businessColumns,
    status: column('status'),
    suspensionReason: optional(column('suspension_reason')),
    createdAt,
    updatedAt,
  },
});
