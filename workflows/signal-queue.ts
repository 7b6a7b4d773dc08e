import { condition, defineSignal, setDefaultSignalHandler, setHandler } from '@temporalio/workflow';
import type { Decision } from '../domain/applications/decision.js';
import { isUuid } from '../domain/uuid.js';
import { changedSignal } from './ids.js';

export type Signal<Kind> = { kind: Kind; decisionId: string } | { kind: 'changed' };

export interface SignalQueue<Kind> {
  isEmpty(): boolean;
  /** The oldest signal, or nothing if the time `deadline` comes first. */
  next(deadline: number | undefined, summary: string): Promise<Signal<Kind> | undefined>;
  /** Takes a `changed` that comes before `work` ends, and says whether one did. Decisions stay queued. */
  changedDuring(work: Promise<unknown>): Promise<boolean>;
}

/**
 * Decisions are signals rather than updates, because a signal is accepted while no worker runs. Handlers only queue,
 * since an activity that failed inside one would fail the run.
 */
export function createSignalQueue<Kind extends Decision['kind']>(kinds: Kind[]): SignalQueue<Kind> {
  let queued: Signal<Kind>[] = [];
  const hasChanged = (): boolean => queued.some(({ kind }) => kind === 'changed');
  for (const kind of kinds) {
    setHandler(defineSignal<[unknown]>(kind), (payload) => {
      const decisionId = (payload as { decisionId?: unknown } | null | undefined)?.decisionId;
      if (isUuid(decisionId)) queued.push({ kind, decisionId });
    });
  }
  setHandler(defineSignal(changedSignal), () => {
    if (!hasChanged()) queued.push({ kind: 'changed' });
  });
  // Without this, signals of other names would pile up in memory.
  setDefaultSignalHandler(() => undefined);

  const hasSignal = (): boolean => queued.length > 0;
  return {
    isEmpty: () => !hasSignal(),
    async next(deadline, summary) {
      if (deadline === undefined) await condition(hasSignal);
      else if (!hasSignal() && deadline > Date.now()) await condition(hasSignal, deadline - Date.now(), { summary });
      return queued.shift();
    },
    async changedDuring(work) {
      await Promise.race([work, condition(hasChanged)]);
      const changed = hasChanged();
      queued = queued.filter(({ kind }) => kind !== 'changed');
      return changed;
    },
  };
}
