import {
  makeContinueAsNewFunc,
  setCurrentDetails,
  upsertSearchAttributes,
  type Workflow,
  workflowInfo,
} from '@temporalio/workflow';
import type { RunView, Searchable } from '../activities/applications/application.js';
import { stageAttribute, type WorkflowType, workflowTypes } from './ids.js';

/**
 * Says in the Web UI what the run is doing. A run that has continued as new has no summary, and Temporal has no way to
 * set one, so its label is put at the top of the details.
 */
export function showDetails(details: string): void {
  const { workflowType, continuedFromExecutionRunId } = workflowInfo();
  const { label } = workflowTypes[workflowType as WorkflowType];
  setCurrentDetails(continuedFromExecutionRunId ? `**${label}**\n\n${details}` : details);
}

export const formatTime = (time: number): string =>
  `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

export interface Progress {
  /** The value of `VendorStage`. */
  stage: string;
  /** Sentences. Anything that is not text is left out. */
  details: unknown[];
}

export function describeDeadlines(view: Pick<RunView, 'remindAt' | 'escalateAt' | 'overdue'>): Progress['details'] {
  const { remindAt, escalateAt, overdue } = view;
  return [
    remindAt && `A reminder goes out at ${formatTime(remindAt)}.`,
    escalateAt && `It is due at ${formatTime(escalateAt)}.`,
    overdue && 'It is **overdue**.',
  ];
}

export function progressOfApplication(view: RunView): Progress {
  const { status, awaiting, expiresAt, timeOutAt, pendingChecks, overdue } = view;
  if (status === 'unknown') return { stage: status, details: ['The database has no such application.'] };
  if (status !== 'pending')
    return {
      stage: status,
      details: [`The application is **${status}**. The run ends once its mail, if any, has gone.`],
    };
  const details = [
    awaiting === 'reviewer'
      ? 'Waiting for a **reviewer** to approve, reject or request changes.'
      : 'Waiting for the **applicant** to amend or withdraw.',
    pendingChecks &&
      `**Checks** not yet answered: ${pendingChecks}. A register is asked by the run \`check/<the check's id>\`.`,
    timeOutAt && `The next times out at ${formatTime(timeOutAt)}.`,
    ...describeDeadlines(view),
    expiresAt && `A document expires at ${formatTime(expiresAt)}.`,
  ];
  return { stage: overdue ? 'overdue' : `awaiting-${awaiting}`, details };
}

/**
 * Gives the function that shows operators where the run stands. Setting an attribute that the namespace lacks would
 * stall the run. It remembers the stage itself, because removing the attribute also removes it from past events.
 */
export function trackProgress<View extends Searchable>(
  progressOf: (view: View) => Progress,
  first?: NoInfer<View>,
): (view: View) => void {
  let shown = first ? progressOf(first).stage : workflowInfo().typedSearchAttributes.get(stageAttribute);
  return (view) => {
    const { stage, details } = progressOf(view);
    showDetails(details.filter(Boolean).join(' '));
    if (!view.stageIsSearchable || stage === shown) return;
    shown = stage;
    upsertSearchAttributes([{ key: stageAttribute, value: shown }]);
  };
}

/** Continues as new. `VendorStage` may have been removed from the namespace, so the new run sets it itself. */
export function continueWithoutStage<Run extends Workflow>(...input: Parameters<Run>): Promise<never> {
  const all = workflowInfo().typedSearchAttributes.getAll();
  const typedSearchAttributes = all.filter(({ key }) => key.name !== stageAttribute.name);
  return makeContinueAsNewFunc<Run>({ typedSearchAttributes })(...input);
}
