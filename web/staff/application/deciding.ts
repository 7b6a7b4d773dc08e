import { useState } from 'react';
import { useNavigate } from 'react-router';
import { toast } from 'sonner';
import {
  ApiError,
  type ApplicationDetail,
  type ApprovalPreview,
  type DecisionOptions,
  DecisionPendingError,
  type StaffApplication,
} from '../../../client/index.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeFailure } from '../../data/errors.js';
import { queryClient } from '../../data/query-client.js';
import { asPreviewed, onScreen } from './seen.js';

export type ReviewAction = 'approve' | 'reject' | 'sendBack';

export interface Question {
  kind: ReviewAction;
  /** The application as it was when the dialog opened, so that no later change is decided unread. */
  application: ApplicationDetail;
  /** Set when the dialog is about a slug that is taken. */
  freeSlugs?: string[];
}

export interface Reply {
  /** The reason for a rejection, or the message of a request for changes. */
  text?: string;
  reapplyAfter?: string;
  /** The preview that the approval dialog showed. */
  preview?: ApprovalPreview;
}

export interface Deciding {
  question?: Question;
  ask(kind: ReviewAction): void;
  askForAnotherSlug(): Promise<void>;
  answer(question: Question, reply?: Reply): Promise<void>;
  dismiss(question: Question): void;
}

const done: Record<ReviewAction, string> = { approve: 'Approved', reject: 'Rejected', sendBack: 'Sent back' };

function send(
  { kind, application }: Question,
  { text = '', reapplyAfter, preview }: Reply,
  options: DecisionOptions,
): Promise<StaffApplication> {
  const { id } = application;
  if (kind === 'approve') return api.decisions.approve(id, preview && asPreviewed(preview), options);
  if (kind === 'reject')
    return api.decisions.reject(id, { reason: text, reapplyAfter, ...onScreen(application) }, options);
  return api.review.requestChanges(id, { message: text, ...onScreen(application) });
}

export function useDeciding(application: ApplicationDetail, moveOn: () => Promise<void>): Deciding {
  const navigate = useNavigate();
  const [question, setQuestion] = useState<Question>();
  const name = isolated(application.businessName);
  const action = { label: 'Open', onClick: () => void navigate(`/review/${application.id}`) };
  const canSendBack = application.awaiting === 'reviewer';

  async function askForAnotherSlug(): Promise<void> {
    const freeSlugs = await api.applications.checkSlug(application.slug).then(
      ({ suggestions }) => suggestions,
      () => [],
    );
    setQuestion({ kind: 'sendBack', application, freeSlugs });
  }

  function ask(kind: ReviewAction): void {
    const slugTaken = application.flags.some(({ code }) => code === 'slug_taken');
    if (kind === 'approve' && slugTaken && canSendBack) void askForAnotherSlug();
    else setQuestion({ kind, application });
  }

  function report({ status }: StaffApplication, kind: ReviewAction): void {
    if (kind === 'approve' && status === 'pending')
      toast.info(`You gave the first of two approvals to ${name}. A colleague must give the second.`, { action });
    else toast.success(`${done[kind]} ${name}`, { action });
  }

  /** After a 202 the reviewer is free to leave, so the outcome follows them in a toast. */
  function reportLater(outcome: Promise<StaffApplication>, kind: ReviewAction): void {
    void outcome
      .then(
        (decided) => report(decided, kind),
        (error: unknown) =>
          error instanceof DecisionPendingError ||
          toast.error(`${name}: ${describeFailure(error)}`, { action, duration: 15_000 }),
      )
      .then(() => queryClient.invalidateQueries());
  }

  async function answer(asked: Question, reply: Reply = {}): Promise<void> {
    try {
      const decided = await new Promise<StaffApplication | undefined>((resolve, reject) => {
        const onAccepted = (): void => {
          reportLater(outcome, asked.kind);
          resolve(undefined);
        };
        const outcome = send(asked, reply, { onAccepted });
        outcome.then(resolve, reject);
      });
      if (!decided) return await queryClient.invalidateQueries({ queryKey: ['application', application.id] });
      report(decided, asked.kind);
      await moveOn();
    } catch (error) {
      const slugTaken = error instanceof ApiError && error.errorCode === 'UNIQUE_VIOLATION';
      if (!slugTaken || !canSendBack) throw error;
      await askForAnotherSlug();
    }
  }

  const dismiss = (asked: Question): void => setQuestion((open) => (open === asked ? undefined : open));
  return { question, ask, askForAnotherSlug, answer, dismiss };
}
