import { ApplicationFailure } from '@temporalio/workflow';
import { doChore, quickStep } from './steps.js';

/** One run of the housekeeping Schedule. An activity lists the chores, so adding one needs no `patched`. */
export async function housekeeping(): Promise<void> {
  const chores = await quickStep('List the chores', 'listChores');
  const results = await Promise.allSettled(chores.map(doChore));
  const failed = chores.filter((_name, index) => results[index]?.status === 'rejected');
  if (failed.length > 0) throw ApplicationFailure.nonRetryable(`Could not ${failed.join(', or ')}.`, 'ChoresFailed');
}
