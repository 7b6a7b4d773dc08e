import { patched } from '@temporalio/workflow';
import type { DecisionResult, RunView } from '../activities/applications/application.js';
import type { DecisionKind } from '../domain/applications/decision.js';
import { isUuid } from '../domain/uuid.js';
import { continueWithoutStage, progressOfApplication, trackProgress } from './progress.js';
import { createSignalQueue, type Signal, type SignalQueue } from './signal-queue.js';
import { historyIsLong, quickStep, sendMail, tryMail } from './steps.js';

// Runs live for weeks. Any change to the order or kind of steps needs `patched`, and the replay tests must pass.

interface Input {
  applicationId: string;
  /** Only releases up to 0.7.0 send this, in place of the first read. Their runs must still replay. */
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
  const signals = createSignalQueue(['approve', 'reject']);
  const first = firstDeadlines && { ...justSubmitted, ...firstDeadlines };
  const showProgress = trackProgress(progressOfApplication, first);

  let view: RunView = first ?? (await read(applicationId));
  while (view.status === 'pending') {
    showProgress(view);
    if (signals.isEmpty() && historyIsLong()) return continueWithoutStage<typeof vendorApplication>({ applicationId });

    const signal = view.rulesAreDue
      ? await consultRules(applicationId)
      : await signals.next(nextDeadline(view), `Wait for the ${view.awaiting}`);
    if (!signal) view = await meetDeadline(applicationId, view);
    else if (signal.kind === 'changed') view = await read(applicationId);
    else {
      const result = await carryOut(signal.kind, applicationId, signal.decisionId);
      // A taken slug, or a signal that names no decision, leaves the application open.
      if (result?.outcome !== 'applied') continue;
      const { mailId, stageIsSearchable = view.stageIsSearchable } = result;
      view = { ...view, status: signal.kind === 'approve' ? 'approved' : 'rejected', stageIsSearchable };
      showProgress(view);
      const isTold = takesFewSteps() && (await tryMail(`Tell the applicant: ${view.status}`, mailId));
      if (!isTold) view = (await tellApplicant(applicationId, view.status, mailId, signals)) ?? view;
    }
  }
  // No decision can be open on a finished application, so whatever is still queued has nothing left to do.
  showProgress(view);
  return view.status;
}

function read(applicationId: string): Promise<RunView> {
  return quickStep('Read the application', 'readApplication', applicationId);
}

/** A rule's decision is carried out like a reviewer's. If no rule decides, the run reads its row again. */
async function consultRules(applicationId: string): Promise<Signal<DecisionKind>> {
  return (await quickStep('Consult the rules', 'consultRules', applicationId)) ?? { kind: 'changed' };
}

/** Older histories check the slug in a step of its own, and leave the mail's first attempt to a regular activity. */
function takesFewSteps(): boolean {
  return patched('few-steps');
}

async function carryOut(
  kind: DecisionKind,
  applicationId: string,
  decisionId: string,
): Promise<DecisionResult | undefined> {
  const decision = { applicationId, decisionId };
  if (kind === 'reject') return quickStep('Record the rejection', 'recordRejection', decision);
  if (!takesFewSteps() && (await quickStep('Check the slug', 'checkSlug', decision)) !== 'free') return undefined;
  return quickStep('Check the slug, and create organization, owner and profile', 'provisionVendor', decision);
}

/** A mail can take days. If the database is restored to before the decision meanwhile, this gives the restored state. */
async function tellApplicant(
  applicationId: string,
  status: RunView['status'],
  mailId: string,
  signals: SignalQueue<DecisionKind>,
): Promise<RunView | undefined> {
  const mail = sendMail(`Tell the applicant: ${status}`, mailId);
  while ((await signals.changedDuring(mail)) && patched('read-while-mailing')) {
    const view = await read(applicationId);
    if (view.status !== status) return view;
  }
  await mail;
  return undefined;
}

function nextDeadline({ remindAt, escalateAt, expiresAt = null, timeOutAt = null }: RunView): number | undefined {
  const times = [remindAt, escalateAt, expiresAt, timeOutAt].filter((time) => time !== null);
  return times.length > 0 ? Math.min(...times) : undefined;
}

function meetDeadline(applicationId: string, view: RunView): Promise<RunView> {
  const at = nextDeadline(view);
  if (at && at === view.expiresAt)
    return quickStep('Mark a document as expired', 'expireDocuments', { applicationId, at });
  if (at && at === view.timeOutAt) return quickStep('Time out a check', 'timeOutChecks', { applicationId, at });
  const turn = { applicationId, turn: view.turn };
  return at === view.remindAt
    ? quickStep(`Remind the ${view.awaiting}`, 'remind', turn)
    : quickStep('Tell admins that it is overdue', 'escalate', turn);
}
