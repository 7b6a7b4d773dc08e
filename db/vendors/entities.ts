import type { Actor } from '../../domain/fields.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import type { Check, CheckState } from '../../domain/policy/checks.js';
import type { Answers } from '../../domain/policy/requirement.js';
import type { Deadline } from '../../domain/vendors/deadlines.js';
import type { Hold } from '../../domain/vendors/hold.js';
import type { Standing, VendorRequirement } from '../../domain/vendors/requirement.js';
import type { Verification } from '../../domain/vendors/review.js';
import type { Rollout } from '../../domain/vendors/rollout.js';
import type { Vendor } from '../../domain/vendors/vendor.js';
import { answerColumns, businessColumns } from '../applications/entities.js';
import {
  boolean,
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  integer,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  updatedAt,
  withDefault,
} from '../columns.js';

export const vendorEntity = entity({
  name: 'vendor_profile',
  columns: {
    id: { ...column('organization_id'), primary: true },
    applicationId: { ...column('application_id', 'uuid'), unique: true },
    ...businessColumns,
    externalId: optional(column('external_id')),
    /** It was imported, and its owners have not been mailed how to get in. */
    awaitsInvitation: withDefault(boolean('awaits_invitation'), 'false'),
    ...answerColumns,
    revision: counter('revision', 1),
    /** Waivers, consents, deadlines and the reminders that were sent, by requirement. */
    verification: withDefault(column<Partial<Verification>>('verification', 'jsonb'), `'{}'`),
    /** Masked and sealed as the answers are. A new name is among them. */
    proposedAnswers: withDefault(column<Answers>('proposed_answers', 'json'), `'{}'`),
    sealedProposals: withDefault(column<StoredAnswers['sealedAnswers']>('sealed_proposals', 'jsonb'), `'{}'`),
    /** These five are what `assessVendor` last gave, so that a list evaluates nothing. */
    requirements: withDefault(column<VendorRequirement[]>('requirements', 'json'), `'[]'`),
    standing: withDefault(column<Standing>('standing'), `'good'`),
    deadline: optional(time('deadline')),
    expiresAt: optional(time('expires_at')),
    proposedAt: optional(time('proposed_at')),
    /** The summaries of its check runs, and the worst state among the first. */
    checks: withDefault(column<Check[]>('checks', 'json'), `'[]'`),
    proposedChecks: withDefault(column<Check[]>('proposed_checks', 'json'), `'[]'`),
    checkState: optional(column<CheckState>('check_state')),
    hold: optional(column<Hold>('hold', 'jsonb')),
    status: withDefault(column<Vendor['status']>('status'), `'active'`),
    /** Kept after closing, so that a vendor that closed while suspended still raises flags. */
    suspensionReason: optional(column('suspension_reason')),
    suspendedForLapse: withDefault(boolean('suspended_for_lapse'), 'false'),
    closesAt: optional(time('closes_at')),
    closedAt: optional(time('closed_at')),
    closingReason: optional(column('closing_reason')),
    /** Set as its erasure begins. */
    erasedAt: optional(time('erased_at')),
    createdAt,
    updatedAt,
  },
  indices: [
    { name: 'vendor_profile_by_age', columns: ['createdAt', 'id'] },
    { name: 'vendor_profile_by_status', columns: ['status', 'createdAt', 'id'] },
    { name: 'vendor_profile_by_name', columns: ['sortName', 'id'] },
    { name: 'vendor_profile_by_slug', columns: ['slug'] },
    { name: 'vendor_profile_external_id', columns: ['externalId'], where: 'external_id IS NOT NULL', unique: true },
    { name: 'vendor_profile_by_standing', columns: ['standing', 'createdAt', 'id'], where: `standing <> 'good'` },
    { name: 'vendor_profile_by_expiry', columns: ['expiresAt', 'id'], where: 'expires_at IS NOT NULL' },
    { name: 'vendor_profile_by_proposal', columns: ['proposedAt', 'id'], where: 'proposed_at IS NOT NULL' },
    {
      name: 'vendor_profile_by_check_state',
      columns: ['checkState', 'createdAt', 'id'],
      where: `check_state <> 'passed'`,
    },
    { name: 'vendor_profile_held', columns: ['createdAt', 'id'], where: 'hold IS NOT NULL' },
    { name: 'vendor_profile_closed', columns: ['closedAt'], where: `status = 'closed' AND erased_at IS NULL` },
    // TypeORM cannot state an operator class.
    { name: 'vendor_profile_search', columns: ['searchText'], synchronize: false },
  ],
});

/** What a vendor's workflow waits for. A row without a time stays until the workflow has read it and ended. */
export const vendorDeadlineEntity = entity({
  name: 'vendor_deadline',
  columns: {
    /** The vendor's id. */
    id: { ...column('id', 'uuid'), primary: true },
    kind: optional(column<Deadline['kind']>('kind')),
    key: optional(column('key')),
    dueAt: optional(time('due_at')),
    ...outboxColumns,
  },
  indices: [{ name: 'vendor_deadline_by_time', columns: ['dueAt'] }, outboxIndex('vendor_deadline')],
});

export const rolloutEntity = entity({
  name: 'policy_rollout',
  columns: {
    id: generatedId,
    policyVersion: integer('policy_version'),
    startedBy: column<Actor>('actor', 'jsonb'),
    state: withDefault(column<Rollout['state']>('state'), `'running'`),
    total: integer('total'),
    moved: counter('moved'),
    affected: counter('affected'),
    /** Vendors are moved in the order of their ids. */
    lastVendorId: withDefault(column('last_vendor_id'), `''`),
    ...outboxColumns,
    createdAt,
    updatedAt,
  },
  indices: [
    { name: 'policy_rollout_one_running', columns: ['state'], where: `state = 'running'`, unique: true },
    outboxIndex('policy_rollout'),
  ],
});
