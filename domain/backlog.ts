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
  failedMail: number;
  failedWebhookDeliveries: number;
  goneWebhooks: number;
}
