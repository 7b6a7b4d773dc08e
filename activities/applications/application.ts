import { type Moment, readRunState, type RunState, type TurnRef } from '../../db/applications/deadlines.js';
import type { DecisionRef } from '../../db/applications/decisions.js';
import { countNotices } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { withCompleteFlags } from '../../db/matching/complete-flags.js';
import type { DecisionKind } from '../../domain/applications/decision.js';
import type { DeadlineSettings } from '../../domain/applications/lifecycle.js';
import type { Keyring } from '../../domain/keyring.js';
import {
  checkSlug,
  provisionVendor,
  recordRejection,
  type StepResult,
} from '../../services/applications/carrying-out.js';
import { timeOutChecks } from '../../services/applications/checks.js';
import { queueDigests } from '../../services/applications/digests.js';
import { expireDocuments } from '../../services/applications/lapses.js';
import { escalate, remind } from '../../services/applications/reminders.js';
import { consultRules } from '../../services/applications/rules.js';

export interface Searchable {
  /** Whether the namespace has our search attribute now. Every step that leads to a new stage says so afresh. */
  stageIsSearchable: boolean;
}

export type RunView = RunState & Searchable;

/** Older histories hold results without `stageIsSearchable`. */
export type DecisionResult = StepResult & Partial<Searchable>;

export interface ApplicationActivities {
  readApplication(applicationId: string): Promise<RunView>;
  checkSlug(decision: DecisionRef): ReturnType<typeof checkSlug>;
  provisionVendor(decision: DecisionRef): Promise<DecisionResult>;
  recordRejection(decision: DecisionRef): Promise<DecisionResult>;
  remind(turn: TurnRef): Promise<RunView>;
  escalate(turn: TurnRef): Promise<RunView>;
  expireDocuments(expiry: Moment): Promise<RunView>;
  timeOutChecks(timeOut: Moment): Promise<RunView>;
  consultRules(applicationId: string): Promise<{ kind: DecisionKind; decisionId: string } | null>;
  countNotices(): Promise<number>;
  queueDigests(): Promise<number>;
}

/** Each may run again after its commit, and then changes nothing. */
export function applicationActivities(
  db: Db,
  settings: DeadlineSettings,
  keyring: Keyring,
  stageIsSearchable: () => boolean,
): ApplicationActivities {
  const readApplication = async (applicationId: string): Promise<RunView> => ({
    ...(await readRunState(db, applicationId)),
    stageIsSearchable: stageIsSearchable(),
  });
  const withSearchable = (result: StepResult): DecisionResult =>
    result.outcome === 'applied' ? { ...result, stageIsSearchable: stageIsSearchable() } : result;
  return {
    readApplication,
    checkSlug: (decision) => checkSlug(db, decision),
    provisionVendor: (decision) =>
      withCompleteFlags(db, keyring, () => provisionVendor(db, decision, keyring)).then(withSearchable),
    recordRejection: (decision) =>
      withCompleteFlags(db, keyring, () => recordRejection(db, decision, keyring)).then(withSearchable),
    remind: (turn) => remind(db, turn).then(() => readApplication(turn.applicationId)),
    escalate: (turn) => escalate(db, turn).then(() => readApplication(turn.applicationId)),
    expireDocuments: (expiry) =>
      expireDocuments(db, expiry, settings).then(() => readApplication(expiry.applicationId)),
    timeOutChecks: (timeOut) => timeOutChecks(db, timeOut, keyring).then(() => readApplication(timeOut.applicationId)),
    async consultRules(applicationId) {
      const decision = await withCompleteFlags(db, keyring, () => consultRules(db, applicationId, keyring));
      return decision ? { kind: decision.kind, decisionId: decision.id } : null;
    },
    countNotices: () => countNotices(db),
    queueDigests: () => queueDigests(db),
  };
}
