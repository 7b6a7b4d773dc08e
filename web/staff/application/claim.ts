import type { ApplicationDetail } from '../../../client/index.js';
import { useAction } from '../../components/action.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';

export interface Claim {
  label: string;
  busy: boolean;
  toggle(): void;
}

/** The claim action that the user may take, if any. A colleague's claim is overridden only if it was on screen. */
export function useClaim({ id, status, assigneeId }: ApplicationDetail): Claim | undefined {
  const user = useUser();
  const mine = assigneeId === user.id;
  const { mutate, isPending } = useAction(() =>
    mine ? api.review.release(id) : api.review.claim(id, { force: assigneeId !== null }),
  );
  if (!user.may.approve || status !== 'pending') return undefined;
  return { label: mine ? 'Release' : assigneeId ? 'Take over' : 'Claim', busy: isPending, toggle: () => mutate() };
}
