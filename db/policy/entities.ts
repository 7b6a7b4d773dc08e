import { EntitySchema } from 'typeorm';
import { column, optional, time, updatedAt, withDefault } from '../columns.js';

export const policyEntity = new EntitySchema({
  name: 'policy_version',
  columns: {
    version: { ...column('version', 'integer'), primary: true },
    policy: column('policy', 'json'),
    source: column('source'),
    needsKeys: column('needs_keys', 'boolean'),
    publishedBy: optional(column('published_by', 'jsonb')),
    publishedAt: withDefault(time('published_at'), 'statement_timestamp()'),
  },
});

export const draftEntity = new EntitySchema({
  name: 'vendor_draft',
  columns: {
    userId: { ...column('user_id'), primary: true },
    /** Set where the draft amends an application. */
    applicationId: optional(column('application_id', 'uuid')),
    policyVersion: column('policy_version', 'integer'),
    /** What was typed, where no key is set. With a key it is all sealed, since a secret may be typed in any field. */
    plain: optional(column('plain', 'json')),
    sealed: optional(column('sealed')),
    fileIds: { ...column('file_ids', 'uuid'), array: true },
    updatedAt,
  },
  indices: [{ name: 'vendor_draft_by_age', columns: ['updatedAt'] }],
});
