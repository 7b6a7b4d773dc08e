import type { SearchAttributePair } from '@temporalio/common';
import { setCurrentDetails, upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import type { RunView } from '../activities/applications/application.js';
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

function stageOf({ status, awaiting, overdue }: RunView): string {
  if (status !== 'pending') return status;
  return overdue ? 'overdue' : `awaiting-${awaiting}`;
}

export const formatTime = (time: number): string =>
  `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

function describe(view: RunView): string {
  const { status, awaiting, remindAt, escalateAt, expiresAt, timeOutAt, pendingChecks, overdue } = view;
  if (status === 'unknown') return 'The database has no such application.';
  if (status !== 'pending') return `The application is **${status}**. The run ends once its mail, if any, has gone.`;
  return [
    awaiting === 'reviewer'
      ? 'Waiting for a **reviewer** to approve, reject or request changes.'
      : 'Waiting for the **applicant** to amend or withdraw.',
    pendingChecks &&
      `**Checks** not yet answered: ${pendingChecks}. A register is asked by the run \`check/<the check's id>\`.`,
    timeOutAt && `The next times out at ${formatTime(timeOutAt)}.`,
    remindAt && `A reminder goes out at ${formatTime(remindAt)}.`,
    escalateAt && `It is due at ${formatTime(escalateAt)}.`,
    expiresAt && `A document expires at ${formatTime(expiresAt)}.`,
    overdue && 'It is **overdue**.',
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * Gives the function that shows operators where the run stands. Setting an attribute that the namespace lacks would
 * stall the run. It remembers the stage itself, because removing the attribute also removes it from past events.
 */
export function trackProgress(first: RunView | undefined): (view: RunView) => void {
  let shown = first ? stageOf(first) : workflowInfo().typedSearchAttributes.get(stageAttribute);
  return (view) => {
    showDetails(describe(view));
    if (!view.stageIsSearchable || stageOf(view) === shown) return;
    shown = stageOf(view);
    upsertSearchAttributes([{ key: stageAttribute, value: shown }]);
  };
}

/** The search attributes for continuing as new. `VendorStage` may have been removed, so the new run sets it itself. */
export function attributesWithoutStage(): SearchAttributePair[] {
  const all = workflowInfo().typedSearchAttributes.getAll();
  return all.filter(({ key }) => key.name !== stageAttribute.name);
}
