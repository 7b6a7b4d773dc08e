import { readBacklog } from '../../../db/monitoring.js';
import { bad, type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

/** The same thresholds as in deploy/alerts.yml. */
const lateAfterSeconds = { decision: 60, mail: 900, scan: 900, erasure: 900, vendor: 3_600, rollout: 900, import: 900 };

export const backlog: Check = {
  name: 'backlog',
  needs: schema,
  ifItFails: 'See whether a session holds a lock, and whether Postgres is overloaded.',
  async run({ database }) {
    const state = await readBacklog(await database());
    const [decision, mail] = [Math.round(state.oldestOpenDecisionSeconds), Math.round(state.oldestQueuedMailSeconds)];
    const found =
      `The longest wait is ${decision} s for a decision and ${mail} s for a mail. ` +
      `Failed mails: ${state.failedMail}. Failed webhook deliveries: ${state.failedWebhookDeliveries}.`;

    if (decision > lateAfterSeconds.decision) {
      return bad(found, "If workers run, open the application's run in Temporal's Web UI, or run `reconcile`.");
    }
    if (mail > lateAfterSeconds.mail) return bad(found, "GET /admin/vendor/mail shows each mail's lastError.");
    if (state.oldestPendingScanSeconds > lateAfterSeconds.scan) {
      const waited = `A file has waited ${Math.round(state.oldestPendingScanSeconds)} s for its virus scan.`;
      return bad(`${found} ${waited}`, "The run file-scan/<id> in Temporal's Web UI shows why clamd gives no verdict.");
    }
    if (state.oldestOpenErasureSeconds > lateAfterSeconds.erasure) {
      const waited = `An erasure has been unfinished for ${Math.round(state.oldestOpenErasureSeconds)} s.`;
      return bad(`${found} ${waited}`, "The run erasure/<id> in Temporal's Web UI shows which step fails.");
    }
    if (state.vendorDeadlineLateSeconds > lateAfterSeconds.vendor) {
      const late = `A vendor's deadline is ${Math.round(state.vendorDeadlineLateSeconds)} s late.`;
      return bad(
        `${found} ${late}`,
        "The run vendor/<id> in Temporal's Web UI shows why. If there is none, run `reconcile`.",
      );
    }
    if (state.checkLateSeconds > lateAfterSeconds.vendor) {
      const late = `A vendor's check has been due for ${Math.round(state.checkLateSeconds)} s.`;
      return bad(`${found} ${late}`, "A worker's log says why it cannot ask checks that are due.");
    }
    if (state.rolloutIdleSeconds > lateAfterSeconds.rollout) {
      const idle = `A rollout has moved no vendor for ${Math.round(state.rolloutIdleSeconds)} s.`;
      return bad(`${found} ${idle}`, "The run rollout/<id> in Temporal's Web UI shows why.");
    }
    if (state.importIdleSeconds > lateAfterSeconds.import) {
      const idle = `An import has taken no row for ${Math.round(state.importIdleSeconds)} s.`;
      return bad(`${found} ${idle}`, "The run import/<id> in Temporal's Web UI shows why.");
    }
    if (state.goneWebhooks > 0) {
      return warning(
        `${found} Webhooks disabled by a 410: ${state.goneWebhooks}.`,
        'Mend and enable them, or delete them.',
      );
    }
    if (state.failedMail + state.failedWebhookDeliveries === 0) return ok(found);
    return warning(found, 'GET /admin/vendor/mail and /admin/webhooks/:id/deliveries show why. Mend that, and retry.');
  },
};
