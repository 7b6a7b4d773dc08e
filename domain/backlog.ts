import type { DecisionKind } from './applications/decision.js';
import type { Deadlines } from './applications/lifecycle.js';

/** The kinds of unfinished row, each with what Temporal needs to take it on. */
export interface Work {
  decisions: { id: string; applicationId: string; kind: DecisionKind };
  /** Only the submission itself passes `firstDeadlines`. They save the run from reading the row. */
  applications: { id: string; runIsStale: boolean; firstDeadlines?: Deadlines };
  mails: { id: string };
  notices: { id: string };
  deliveries: { id: string; webhookId: string };
}

export type WorkKind = keyof Work;

/** What operators watch of the work that is late or was given up. */
export interface Backlog {
  oldestOpenDecisionSeconds: number;
  oldestQueuedMailSeconds: number;
  failedMail: number;
  failedWebhookDeliveries: number;
}
