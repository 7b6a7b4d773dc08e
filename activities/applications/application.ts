import { escalate, readRunState, remind, type RunState, type TurnRef } from '../../db/applications/deadlines.js';
import { countNotices, queueDigests } from '../../db/applications/digests.js';
import {
  checkSlug,
  type DecisionRef,
  provisionVendor,
  recordRejection,
  type StepResult,
} from '../../db/applications/provisioning.js';
import type { Db } from '../../db/database.js';

export interface RunView extends RunState {
  /** Whether the namespace has our search attribute. */
  stageIsSearchable: boolean;
}

export interface ApplicationActivities {
  readApplication(applicationId: string): Promise<RunView>;
  checkSlug(decision: DecisionRef): ReturnType<typeof checkSlug>;
  provisionVendor(decision: DecisionRef): Promise<StepResult>;
  recordRejection(decision: DecisionRef): Promise<StepResult>;
  remind(turn: TurnRef): Promise<RunView>;
  escalate(turn: TurnRef): Promise<RunView>;
  countNotices(): Promise<number>;
  queueDigests(): Promise<number>;
}

/** Each may run again after its commit, and then changes nothing. */
export function applicationActivities(db: Db, stageIsSearchable: () => boolean): ApplicationActivities {
  const readApplication = async (applicationId: string): Promise<RunView> => ({
    ...(await readRunState(db, applicationId)),
    stageIsSearchable: stageIsSearchable(),
  });
  return {
    readApplication,
    checkSlug: (decision) => checkSlug(db, decision),
    provisionVendor: (decision) => provisionVendor(db, decision),
    recordRejection: (decision) => recordRejection(db, decision),
    remind: (turn) => remind(db, turn).then(() => readApplication(turn.applicationId)),
    escalate: (turn) => escalate(db, turn).then(() => readApplication(turn.applicationId)),
    countNotices: () => countNotices(db),
    queueDigests: () => queueDigests(db),
  };
}
