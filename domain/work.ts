import type { DecisionKind } from './decision.js';

/** The kinds of unfinished row, each with what Temporal needs to take it on. */
export interface Work {
  decisions: { id: string; applicationId: string; kind: DecisionKind };
  applications: { id: string; runIsStale: boolean };
  mails: { id: string };
  notices: { id: string };
  deliveries: { id: string; webhookId: string };
}

export type WorkKind = keyof Work;
