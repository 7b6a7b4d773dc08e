/** What operators watch of the work that is late or was given up. */
export interface Backlog {
  oldestOpenDecisionSeconds: number;
  oldestQueuedMailSeconds: number;
  oldestPendingScanSeconds: number;
  oldestOpenErasureSeconds: number;
  failedMail: number;
  failedWebhookDeliveries: number;
  goneWebhooks: number;
}
