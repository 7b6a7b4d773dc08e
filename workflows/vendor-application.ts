import { continueAsNew } from '@temporalio/workflow';
import type { RunView } from '../activities/applications/application.js';
import type { DecisionKind } from '../domain/applications/decision.js';
import { isUuid } from '../domain/uuid.js';
import { showProgress } from './progress.js';
import { createSignalQueue } from './signal-queue.js';
import { historyIsLong, quickStep, sendMail } from './steps.js';

// Runs live for weeks. Any change to the order or kind of steps needs `patched`, and the replay tests must pass.

interface Input {
  applicationId: string;
  /** Given only to a run that starts at the submission, in a namespace that has the stage's attribute. */
  firstDeadlines?: Pick<RunView, 'remindAt' | 'escalateAt'>;
}

const justSubmitted = {
  status: 'pending',
  awaiting: 'reviewer',
  turn: 1,
  overdue: false,
  stageIsSearchable: true,
} as const;

/** One application, from submission to its final status. The row is the truth, so a run can start at any point. */
export async function vendorApplication({ applicationId, firstDeadlines }: Input): Promise<RunView['status']> {
  if (!isUuid(applicationId)) return 'unknown';
  const signals = createSignalQueue();
  const read = (): Promise<RunView> => quickStep('Read the application', 'readApplication', applicationId);

  let view: RunView = firstDeadlines ? { ...justSubmitted, ...firstDeadlines } : await read();
  while (view.status === 'pending') {
    showProgress(view);
    if (signals.isEmpty() && historyIsLong()) return continueAsNew<typeof vendorApplication>({ applicationId });

    const signal = await signals.next(nextDeadline(view), `Wait for the ${view.awaiting}`);
    if (!signal) view = await meetDeadline(applicationId, view);
    else if (signal.kind === 'changed') view = await read();
    else {
      const mailId = await carryOut(signal.kind, applicationId, signal.decisionId);
      if (!mailId) continue; // A taken slug, or a signal that names no decision, leaves the application open.
      const status = signal.kind === 'approve' ? 'approved' : 'rejected';
      showProgress({ ...view, status });
      await sendMail(`Tell the applicant: ${status}`, mailId);
      return status;
    }
  }
  // No decision can be open on a finished application, so whatever is still queued has nothing left to do.
  showProgress(view);
  return view.status;
}

/** Gives the id of the applicant's mail if the decision was applied. */
async function carryOut(kind: DecisionKind, applicationId: string, decisionId: string): Promise<string | undefined> {
  const decision = { applicationId, decisionId };
  if (kind === 'approve' && (await quickStep('Check the slug', 'checkSlug', decision)) !== 'free') return undefined;
  const result = await (kind === 'approve'
    ? quickStep('Create organization, owner and profile', 'provisionVendor', decision)
    : quickStep('Record the rejection', 'recordRejection', decision));
  return result.outcome === 'applied' ? result.mailId : undefined;
}

function nextDeadline({ remindAt, escalateAt }: RunView): number | undefined {
  const times = [remindAt, escalateAt].filter((time) => time !== null);
  return times.length > 0 ? Math.min(...times) : undefined;
}

function meetDeadline(applicationId: string, view: RunView): Promise<RunView> {
  const turn = { applicationId, turn: view.turn };
  return nextDeadline(view) === view.remindAt
    ? quickStep(`Remind the ${view.awaiting}`, 'remind', turn)
    : quickStep('Tell admins that it is overdue', 'escalate', turn);
}
