import { setCurrentDetails, upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import type { RunView } from '../activities/applications/application.js';
import { stageAttribute } from './ids.js';

function stageOf({ status, awaiting, overdue }: RunView): string {
  if (status !== 'pending') return status;
  return overdue ? 'overdue' : `awaiting-${awaiting}`;
}

function describe({ status, awaiting, remindAt, escalateAt, overdue }: RunView): string {
  if (status === 'unknown') return 'The database has no such application.';
  if (status !== 'pending') return `The application is **${status}**. The run ends once its mail, if any, has gone.`;
  const at = (time: number): string => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return [
    awaiting === 'reviewer'
      ? 'Waiting for a **reviewer** to approve, reject or request changes.'
      : 'Waiting for the **applicant** to amend or withdraw.',
    remindAt && `A reminder goes out at ${at(remindAt)}.`,
    escalateAt && `It is due at ${at(escalateAt)}.`,
    overdue && 'It is **overdue**.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Shows operators where the run stands. Setting an attribute that the namespace lacks would stall the run. */
export function showProgress(view: RunView): void {
  setCurrentDetails(describe(view));
  const value = stageOf(view);
  if (view.stageIsSearchable && workflowInfo().typedSearchAttributes.get(stageAttribute) !== value) {
    upsertSearchAttributes([{ key: stageAttribute, value }]);
  }
}
