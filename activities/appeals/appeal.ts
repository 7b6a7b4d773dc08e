import { type AppealRunState, readAppealRunState } from '../../db/appeals/deadlines.js';
import type { Db } from '../../db/database.js';
import { type AppealDecisionRef, carryOutAppealDecision } from '../../services/appeals/deciding.js';
import { remindOfAppeal } from '../../services/appeals/reminders.js';
import type { TurnContext } from '../../services/context.js';
import type { Searchable } from '../applications/application.js';

export type AppealView = AppealRunState & Searchable;

export interface AppealActivities {
  readAppeal(appealId: string): Promise<AppealView>;
  decideAppeal(decision: AppealDecisionRef): Promise<AppealView>;
  remindOfAppeal(appealId: string): Promise<AppealView>;
  escalateAppeal(appealId: string): Promise<AppealView>;
}

/** Each may run again after its commit, and then changes nothing. */
export function appealActivities(db: Db, context: TurnContext, stageIsSearchable: () => boolean): AppealActivities {
  const readAppeal = async (appealId: string): Promise<AppealView> => ({
    ...(await readAppealRunState(db, appealId)),
    stageIsSearchable: stageIsSearchable(),
  });
  return {
    readAppeal,
    decideAppeal: (decision) => carryOutAppealDecision(db, decision, context).then(() => readAppeal(decision.appealId)),
    remindOfAppeal: (appealId) => remindOfAppeal(db, appealId, false).then(() => readAppeal(appealId)),
    escalateAppeal: (appealId) => remindOfAppeal(db, appealId, true).then(() => readAppeal(appealId)),
  };
}
