import { appealEntity } from '../db/appeals/entities.js';
import { applicationEntity, decisionEntity, staffNoticeEntity } from '../db/applications/entities.js';
import { checkRunEntity } from '../db/checks/entities.js';
import { fileEntity } from '../db/files/entities.js';
import { importEntity } from '../db/imports/entities.js';
import { mailEntity } from '../db/mail/entities.js';
import { erasureEntity } from '../db/privacy/entities.js';
import { screeningEntity } from '../db/sanctions/entities.js';
import { type Table, tableOf } from '../db/table.js';
import { rolloutEntity, vendorDeadlineEntity } from '../db/vendors/entities.js';
import { deliveryEntity } from '../db/webhooks/entities.js';
import type { AppealState } from '../domain/appeals/appeal.js';
import type { DecisionSignal } from '../domain/applications/decision.js';
import { type DeadlineSettings, digestQuietMs } from '../domain/applications/lifecycle.js';
import type { RegisterName } from '../domain/policy/registers.js';
import { changedSignal, workflowIdOf, type WorkflowType } from '../workflows/ids.js';
import type * as workflows from '../workflows/index.js';

export type OutboxSettings = DeadlineSettings & { temporal: { taskQueue: string } };

/** What Temporal is asked for: a run of this id, unless one is open, and then the signal if there is one. */
export interface WorkflowCall {
  type: WorkflowType;
  /** The id must follow from the row, which makes a repeated call harmless. */
  workflowId: string;
  input: unknown;
  signal?: { name: string; args: unknown[] };
  /** Thousands of such runs may wake at once, so Temporal is asked to serve all others first. */
  isBulk?: true;
  /** Set by the request that made the row. If its call arrives after the work is done, it starts no second run. */
  isFirst?: true;
}

interface KindDefinition<Row> {
  /** The table's entity has `outboxColumns`. A row is unfinished for as long as it has a `nextHandoverAt`. */
  table: Table;
  /** The columns that `call` needs. */
  select: { [Field in keyof Row]: true };
  /** The pause after each hand-over that Temporal accepted. It doubles from `first` up to `longest`. */
  backoffSeconds: { first: number; longest: number };
  call(row: Row, settings: OutboxSettings): WorkflowCall;
}

const entry = <Row extends { id: string }>(definition: KindDefinition<Row>): KindDefinition<Row> => definition;

type InputOf<Type extends WorkflowType> = Parameters<(typeof workflows)[Type]>[0];

const changed = { name: changedSignal, args: [] };

function run<Type extends WorkflowType>(type: Type, key: string, input: InputOf<Type>): WorkflowCall {
  return { type, workflowId: workflowIdOf(type, key), input };
}

/** `reconcile` prints these names, and the loop serves them in this order. */
const entries = {
  decisions: entry<DecisionSignal>({
    table: tableOf(decisionEntity, 'd'),
    select: { id: true, applicationId: true, appealId: true, kind: true },
    backoffSeconds: { first: 10, longest: 600 },
    call: ({ id, applicationId, appealId, kind }) => ({
      ...(applicationId === null
        ? run('appeal', appealId, { appealId })
        : run('vendorApplication', applicationId, { applicationId })),
      signal: { name: kind, args: [{ decisionId: id }] },
    }),
  }),

  applications: entry<{ id: string; runIsStale: boolean; isFirst?: true }>({
    table: tableOf(applicationEntity, 'a'),
    select: { id: true, runIsStale: true },
    backoffSeconds: { first: 1_800, longest: 21_600 },
    call: ({ id, runIsStale, isFirst }) => ({
      ...run('vendorApplication', id, { applicationId: id }),
      signal: runIsStale ? changed : undefined,
      isFirst,
    }),
  }),

  mails: entry<{ id: string }>({
    table: tableOf(mailEntity, 'm'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 3_600 },
    call: ({ id }) => run('mail', id, { mailId: id }),
  }),

  notices: entry<{ id: string }>({
    table: tableOf(staffNoticeEntity, 'n'),
    select: { id: true },
    backoffSeconds: { first: 15, longest: 600 },
    call: (_notice, settings) => run('staffDigest', settings.temporal.taskQueue, { quietMs: digestQuietMs(settings) }),
  }),

  deliveries: entry<{ id: string; webhookId: string }>({
    table: tableOf(deliveryEntity, 'd'),
    select: { id: true, webhookId: true },
    backoffSeconds: { first: 30, longest: 3_600 },
    call: ({ webhookId }) => ({ ...run('webhookDeliveries', webhookId, { webhookId }), signal: changed }),
  }),

  scans: entry<{ id: string }>({
    table: tableOf(fileEntity, 'f'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 3_600 },
    call: ({ id }) => run('fileScan', id, { fileId: id }),
  }),

  vendors: entry<{ id: string }>({
    table: tableOf(vendorDeadlineEntity, 'd'),
    select: { id: true },
    backoffSeconds: { first: 120, longest: 21_600 },
    call: ({ id }) => ({ ...run('vendor', id, { vendorId: id }), signal: changed, isBulk: true }),
  }),

  rollouts: entry<{ id: string }>({
    table: tableOf(rolloutEntity, 'r'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 600 },
    call: ({ id }) => run('rollout', id, { rolloutId: id }),
  }),

  erasures: entry<{ id: string }>({
    table: tableOf(erasureEntity, 'e'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 600 },
    call: ({ id }) => run('erasure', id, { erasureId: id }),
  }),

  imports: entry<{ id: string }>({
    table: tableOf(importEntity, 'i'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 600 },
    call: ({ id }) => run('vendorImport', id, { importId: id }),
  }),

  checks: entry<{
    id: string;
    applicationId: string;
    provider: RegisterName | 'sanctions';
    key: string;
    isBulk: boolean;
  }>({
    table: tableOf(checkRunEntity, 'r'),
    select: { id: true, applicationId: true, provider: true, key: true, isBulk: true },
    backoffSeconds: { first: 60, longest: 3_600 },
    call: ({ id, applicationId, provider, key, isBulk }) => ({
      ...(provider === 'sanctions'
        ? run('sanctionsCheck', id, { applicationId })
        : run('registerCheck', id, { runId: id, register: provider, key, applicationId })),
      ...(isBulk && { isBulk }),
    }),
  }),

  screenings: entry<{ id: string }>({
    table: tableOf(screeningEntity, 's'),
    select: { id: true },
    backoffSeconds: { first: 30, longest: 600 },
    call: ({ id }) => run('screening', id, { screeningId: id }),
  }),

  appeals: entry<{ id: string; state?: AppealState; runIsStale?: boolean }>({
    table: tableOf(appealEntity, 'p'),
    select: { id: true, state: true },
    backoffSeconds: { first: 1_800, longest: 21_600 },
    call: ({ id, state, runIsStale }) => ({
      ...run('appeal', id, { appealId: id }),
      signal: runIsStale || state !== 'open' ? changed : undefined,
    }),
  }),
};

export type WorkKind = keyof typeof entries;

/** For each kind, what Temporal needs of a row to take it on. */
export type Work = { [Kind in WorkKind]: Parameters<(typeof entries)[Kind]['call']>[0] };

export const kinds: { [Kind in WorkKind]: KindDefinition<Work[Kind]> } = entries;
export const kindNames = Object.keys(kinds) as WorkKind[];
