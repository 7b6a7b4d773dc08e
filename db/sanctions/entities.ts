import type { ListEntry } from '../../domain/sanctions/entry.js';
import type { HitDecision, HitRecord } from '../../domain/sanctions/hit.js';
import type { Party } from '../../domain/sanctions/party.js';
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

/** Every version that was ever in force. Only the one in force has its entries. */
export const listVersionEntity = entity({
  name: 'sanctions_version',
  columns: {
    id: generatedId,
    list: column('list'),
    version: integer('version'),
    entries: integer('entries'),
    isInForce: boolean('is_in_force'),
    publishedAt: optional(time('published_at')),
    loadedAt: withDefault(time('loaded_at'), 'statement_timestamp()'),
    checkedAt: withDefault(time('checked_at'), 'statement_timestamp()'),
    screenedAt: optional(time('screened_at')),
  },
  indices: [
    { name: 'sanctions_version_number', columns: ['list', 'version'], unique: true },
    { name: 'sanctions_version_in_force', columns: ['list'], unique: true, where: 'is_in_force' },
  ],
});

export const listEntryEntity = entity({
  name: 'sanctions_entry',
  columns: {
    list: { ...column('list'), primary: true },
    entryId: { ...column('entry_id'), primary: true },
    entry: column<ListEntry>('entry', 'jsonb'),
    /** The version that added the entry, or last changed it. */
    changedIn: integer('changed_in'),
  },
});

/** Screening many sellers, in batches. The row is deleted when that is done. */
export const screeningEntity = entity({
  name: 'sanctions_screening',
  columns: {
    id: generatedId,
    /** All sellers are screened against what this version changed. With null, the queued checks are answered. */
    versionId: optional(column('version_id', 'uuid')),
    lastApplicationId: optional(column('last_application_id', 'uuid')),
    screened: counter('screened'),
    ...outboxColumns,
    updatedAt,
  },
  indices: [outboxIndex('sanctions_screening')],
});

export const hitEntity = entity({
  name: 'sanctions_hit',
  columns: {
    id: { ...column('id', 'uuid'), primary: true },
    /** A vendor's hits are kept under its application's id, as its check runs are. */
    applicationId: column('application_id', 'uuid'),
    /** With sensitive answers masked. The party is then whole in `sealedParty`. */
    party: column<Party>('party', 'jsonb'),
    sealedParty: optional(column('sealed_party')),
    partyLabel: column('party_label'),
    isProposed: boolean('is_proposed'),
    list: column('list'),
    entryId: column('entry_id'),
    /** As it was when it last matched, since the list may drop it. */
    entry: column<ListEntry>('entry', 'jsonb'),
    matchedName: column('matched_name'),
    score: column<number>('score', 'float8'),
    reasons: column<string[]>('reasons', 'jsonb'),
    state: column<HitRecord['state']>('state'),
    decision: optional(column<HitDecision>('decision', 'jsonb')),
    revision: integer('revision'),
    createdAt,
  },
  indices: [
    { name: 'sanctions_hit_by_application', columns: ['applicationId'] },
    { name: 'sanctions_hit_by_state', columns: ['state', 'createdAt'] },
  ],
});
