import { condition, defineSignal, setDefaultSignalHandler, setHandler } from '@temporalio/workflow';
import type { DecisionKind } from '../domain/applications/decision.js';
import { isUuid } from '../domain/uuid.js';
import { changedSignal } from './ids.js';

export type Message = { kind: DecisionKind; decisionId: string } | { kind: 'changed' };

export interface Inbox {
  isEmpty(): boolean;
  /** The oldest message, or nothing if the time `until` comes first. */
  next(until: number | undefined, summary: string): Promise<Message | undefined>;
}

/**
 * Decisions are signals rather than updates, because a signal is accepted while no worker runs. Handlers only queue,
 * since an activity that failed inside one would fail the run.
 */
export function openInbox(): Inbox {
  const messages: Message[] = [];
  for (const kind of ['approve', 'reject'] as const) {
    setHandler(defineSignal<[unknown]>(kind), (payload) => {
      const decisionId = (payload as { decisionId?: unknown } | null | undefined)?.decisionId;
      if (isUuid(decisionId)) messages.push({ kind, decisionId });
    });
  }
  setHandler(defineSignal(changedSignal), () => {
    if (!messages.some(({ kind }) => kind === 'changed')) messages.push({ kind: 'changed' });
  });
  // Without this, signals of other names would pile up in memory.
  setDefaultSignalHandler(() => undefined);

  const hasMessage = (): boolean => messages.length > 0;
  return {
    isEmpty: () => !hasMessage(),
    async next(until, summary) {
      if (until === undefined) await condition(hasMessage);
      else if (!hasMessage() && until > Date.now()) await condition(hasMessage, until - Date.now(), { summary });
      return messages.shift();
    },
  };
}
