/** What operators watch of the work that is late or was given up. */
export interface Backlog {
  oldestOpenDecisionSeconds: number;
  oldestQueuedMailSeconds: number;
  oldestPendingScanSeconds: number;
  oldestOpenErasureSeconds: number;
  /** By how much the earliest deadline that a vendor's run has not met is late. */
  vendorDeadlineLateSeconds: number;
  oldestProposalSeconds: number;
  vendorsPastDue: number;
  rolloutVendorsLeft: number;
  rolloutIdleSeconds: number;
  importIdleSeconds: number;
  /** The longest time for which a register has failed to answer a check. */
  registerFailingSeconds: number;
  checksNeedingOperator: number;
  checksAwaitingRegister: number;
  checkLateSeconds: number;
  vendorsHeld: number;
  /** Those that a policy in use names. */
  sanctionsListsMissing: number;
  sanctionsListsStale: number;
  screeningIdleSeconds: number;
  openHits: number;
  oldestOpenHitSeconds: number;
  failedMail: number;
  failedWebhookDeliveries: number;
  goneWebhooks: number;
}
