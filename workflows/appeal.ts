import type { AppealView } from '../activities/appeals/appeal.js';
import { isUuid } from '../domain/uuid.js';
import { continueWithoutStage, describeDeadlines, type Progress, trackProgress } from './progress.js';
import { createSignalQueue } from './signal-queue.js';
import { historyIsLong, quickStep } from './steps.js';

// Runs live for weeks. Any change to the order or kind of steps needs `patched`, and the replay tests must pass.

/** One appeal, until it is granted, refused or withdrawn. The row is the truth, so a run can start at any point. */
export async function appeal({ appealId }: { appealId: string }): Promise<AppealView['state']> {
  if (!isUuid(appealId)) return 'unknown';
  const signals = createSignalQueue(['grant', 'refuse']);
  const showProgress = trackProgress(progressOf);
  const read = (): Promise<AppealView> => quickStep('Read the appeal', 'readAppeal', appealId);

  let view = await read();
  while (view.state === 'open') {
    showProgress(view);
    if (signals.isEmpty() && historyIsLong()) return continueWithoutStage<typeof appeal>({ appealId });

    const signal = await signals.next(view.remindAt ?? view.escalateAt ?? undefined, 'Wait for the reviewer');
    if (!signal) view = await meetDeadline(appealId, view);
    else if (signal.kind === 'changed') view = await read();
    else view = await quickStep(steps[signal.kind], 'decideAppeal', { appealId, ...signal });
  }
  showProgress(view);
  return view.state;
}

const steps = { grant: 'Grant the appeal, and undo the decision', refuse: 'Record the refusal' };

function meetDeadline(appealId: string, { remindAt }: AppealView): Promise<AppealView> {
  return remindAt
    ? quickStep('Remind the reviewer', 'remindOfAppeal', appealId)
    : quickStep('Tell admins that it is overdue', 'escalateAppeal', appealId);
}

function progressOf(view: AppealView): Progress {
  const { state, overdue } = view;
  if (state === 'unknown') return { stage: state, details: ['The database has no such appeal.'] };
  if (state !== 'open') return { stage: state, details: [`The appeal is **${state}**.`] };
  return {
    stage: overdue ? 'overdue' : 'awaiting-reviewer',
    details: ['Waiting for a **reviewer** to grant or refuse.', ...describeDeadlines(view)],
  };
}
