import { EntitySchema } from 'typeorm';
import { column, optional, time, withDefault } from '../columns.js';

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
