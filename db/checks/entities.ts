import type { CheckRun, CheckSubject } from '../../domain/checks/run.js';
import type { Actor } from '../../domain/fields.js';
import type { Check } from '../../domain/policy/checks.js';
import type { ProviderName } from '../../domain/policy/registers.js';
import {
  boolean,
  column,
  createdAt,
  entity,
  generatedId,
  integer,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  withDefault,
} from '../columns.js';

/** With as much of the check's summary as a worker needs, before it locks the subject. */
export interface PrivatePart
  extends Pick<CheckRun, 'inputs' | 'finding'>, Pick<Check, 'numberKey' | 'lists' | 'parties'> {
  isUnscreened?: boolean;
}

/** The latest request of each check that reads answers. Only a built-in provider's open request is in the outbox. */
export const checkRunEntity = entity({
  name: 'check_run',
  columns: {
    id: { ...column('id', 'uuid'), primary: true },
    /** A vendor's runs are kept under its application's id, as its events are. */
    applicationId: column('application_id', 'uuid'),
    subject: column<CheckSubject>('subject'),
    key: column('key'),
    provider: column<ProviderName>('provider'),
    revision: optional(integer('revision')),
    /** What it read and found. That is in `sealed` instead, if it read a sensitive answer. */
    plain: optional(column<PrivatePart>('plain', 'json')),
    sealed: optional(column('sealed')),
    isOpen: boolean('is_open'),
    isBulk: boolean('is_bulk'),
    /** A bulk request that waits for its turn, and is not in the outbox yet. */
    isQueued: boolean('is_queued'),
    /** When a vendor's open request times out, or its check is asked again. An application's run keeps its own timer. */
    dueAt: optional(time('due_at')),
    recheckId: optional(column('recheck_id', 'uuid')),
    failingSince: optional(time('failing_since')),
    lastError: optional(column('last_error')),
    needsOperator: withDefault(boolean('needs_operator'), 'false'),
    /** The hits that a screening's result rests on. */
    hitIds: optional(column<string[]>('hit_ids', 'jsonb')),
    ...outboxColumns,
    queuedAt: withDefault(time('queued_at'), 'statement_timestamp()'),
  },
  indices: [
    { name: 'check_run_one_a_check', columns: ['applicationId', 'subject', 'key'], unique: true },
    { name: 'check_run_by_due', columns: ['dueAt'], where: 'due_at IS NOT NULL AND NOT is_queued' },
    { name: 'check_run_queue', columns: ['provider', 'queuedAt'], where: 'is_queued' },
    { name: 'check_run_by_recheck', columns: ['recheckId'], where: 'recheck_id IS NOT NULL' },
    outboxIndex('check_run'),
  ],
});

export const recheckEntity = entity({
  name: 'check_recheck',
  columns: {
    id: generatedId,
    key: column('key'),
    startedBy: column<Actor>('actor', 'jsonb'),
    total: integer('total'),
    createdAt,
  },
});
