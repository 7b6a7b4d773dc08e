import type { Actor } from '../../domain/fields.js';
import type { PolicyDocument } from '../../domain/policy/policy.js';
import { boolean, column, entity, integer, optional, time, withDefault } from '../columns.js';

export const policyEntity = entity({
  name: 'policy_version',
  columns: {
    version: { ...integer('version'), primary: true },
    policy: column<PolicyDocument>('policy', 'json'),
    source: column('source'),
    needsKeys: boolean('needs_keys'),
    publishedBy: optional(column<Actor>('published_by', 'jsonb')),
    publishedAt: withDefault(time('published_at'), 'statement_timestamp()'),
  },
});
