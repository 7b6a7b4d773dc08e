import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Backlog } from '../domain/backlog.js';

export interface Metrics {
  /** `route` is the route's pattern, never the path, so that the number of series stays bounded. */
  observeRequest(request: { method: string; route: string; status: number; seconds: number }): void;
  /** `read` is called at each scrape. */
  watchBacklog(read: () => Promise<Backlog>): void;
  /** Adds the process's CPU, memory and event loop. Called once, by whoever serves the metrics. */
  watchProcess(): void;
  /** In Prometheus's text format. */
  render(): Promise<string>;
}

const prefix = 'vendor_onboarding_';
const backlogReadLimit = 3_000;

const backlogGauges: Record<keyof Backlog, [name: string, help: string]> = {
  oldestOpenDecisionSeconds: ['oldest_open_decision_seconds', 'Age of the oldest decision not yet carried out, or 0.'],
  oldestQueuedMailSeconds: ['oldest_queued_mail_seconds', 'Age of the oldest mail not yet sent, or 0.'],
  oldestPendingScanSeconds: ['oldest_pending_scan_seconds', 'Longest wait of a file for its virus scan, or 0.'],
  oldestOpenErasureSeconds: ['oldest_open_erasure_seconds', 'Age of the oldest erasure not yet finished, or 0.'],
  vendorDeadlineLateSeconds: [
    'vendor_deadline_late_seconds',
    "How late the earliest unmet deadline of a vendor's run is, or 0.",
  ],
  oldestProposalSeconds: ['oldest_proposal_seconds', "Longest wait of a vendor's proposal for its review, or 0."],
  vendorsPastDue: ['vendors_past_due', 'Vendors that have missed a deadline.'],
  rolloutVendorsLeft: ['rollout_vendors_left', 'Vendors that the running rollout has yet to move, or 0.'],
  rolloutIdleSeconds: ['rollout_idle_seconds', 'Time since the running rollout last moved a vendor, or 0.'],
  importIdleSeconds: ['import_idle_seconds', 'Longest time since a running import last took rows, or 0.'],
  registerFailingSeconds: ['register_failing_seconds', 'Longest time for which a register has failed a check, or 0.'],
  checksNeedingOperator: [
    'checks_needing_operator',
    'Checks that a register refuses for a fault of ours, such as a wrong key.',
  ],
  checksAwaitingRegister: [
    'checks_awaiting_register',
    'Checks that wait for a register or a screening, or for their turn.',
  ],
  checkLateSeconds: ['check_late_seconds', "How late the earliest of the vendors' due checks is, or 0."],
  vendorsHeld: ['vendors_held', 'Vendors on hold.'],
  sanctionsListsMissing: ['sanctions_lists_missing', 'Lists that a policy in use names, and that are not loaded.'],
  sanctionsListsStale: ['sanctions_lists_stale', 'Official lists that were not loaded or fetched for three days.'],
  screeningIdleSeconds: ['screening_idle_seconds', 'Longest time for which a screening has made no progress, or 0.'],
  openHits: ['sanctions_open_hits', 'Sanctions hits that wait for a reviewer.'],
  oldestOpenHitSeconds: ['oldest_open_hit_seconds', 'Age of the oldest sanctions hit that waits for a reviewer, or 0.'],
  failedMail: ['failed_mail', 'Mails that were given up on.'],
  failedWebhookDeliveries: ['failed_webhook_deliveries', 'Webhook deliveries that were given up on.'],
  goneWebhooks: ['gone_webhooks', 'Webhooks that are disabled because their receiver answered 410.'],
};

/** An unreadable backlog yields no series at all, since a stale value or a zero would look healthy. */
async function renderBacklog(read: () => Promise<Backlog>): Promise<string> {
  const backlog = await new Promise<Backlog | null>((resolve, reject) => {
    setTimeout(resolve, backlogReadLimit, null).unref();
    read().then(resolve, reject);
  }).catch(() => null);

  const registry = new Registry();
  const gauge = (name: string, help: string): Gauge => new Gauge({ name: prefix + name, help, registers: [registry] });
  gauge('backlog_readable', 'Whether this scrape could read the backlog from Postgres.').set(backlog ? 1 : 0);
  if (backlog) {
    for (const [key, [name, help]] of Object.entries(backlogGauges))
      gauge(name, help).set(Number(backlog[key as keyof Backlog]));
  }
  return registry.metrics();
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const requests = new Histogram({
    name: `${prefix}http_request_duration_seconds`,
    help: 'Time taken to answer HTTP requests.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30],
    registers: [registry],
  });
  let readBacklog: (() => Promise<Backlog>) | undefined;

  return {
    observeRequest: ({ method, route, status, seconds }) => requests.observe({ method, route, status }, seconds),
    watchBacklog(read) {
      readBacklog = read;
    },
    watchProcess: () => collectDefaultMetrics({ register: registry }),
    render: async () =>
      (await Promise.all([registry.metrics(), readBacklog ? renderBacklog(readBacklog) : ''])).join('\n'),
  };
}
