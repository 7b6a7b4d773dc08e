import { useState } from 'react';
import type { PolicyRequirement, Requirement, VendorRequirement } from '../../../client/index.js';
import { holdsMask } from '../../answers/form.js';
import type { ProblemCode } from '../../answers/standing.js';
import { useAction } from '../../components/action.js';
import { useUser } from '../../data/session.js';
import type { Acceptance } from './proposal-approvals.js';

/** An answer of an application or a vendor, with its requirement. */
export interface ReviewedAnswer<Standing = Requirement | VendorRequirement> {
  field: PolicyRequirement;
  standing: Standing;
  value: unknown;
  /** Set on a vendor's proposal. */
  acceptance?: Acceptance;
}

const actionLabels = {
  accept: 'Accept',
  undo: 'Undo',
  reject: 'Reject',
  request: 'Ask again',
  waive: 'Waive',
  reveal: 'Reveal',
};

export type Verdict = Exclude<keyof typeof actionLabels, 'reveal'>;

export interface Action {
  kind: Verdict | 'reveal';
  label: string;
  run(): void;
}

/** A verdict that waits in a dialog. It keeps the answer and the revision that were on screen when the dialog opened. */
export interface Question<Answer = ReviewedAnswer> {
  kind: Verdict;
  answer: Answer;
  revision: number;
}

/** What differs between judging an application and judging a vendor. */
interface Subject<Answer> {
  revision: number;
  /** Which verdicts to offer. This decides only what is shown, and the API checks each one. */
  verdictsOn(answer: Answer): Partial<Record<Verdict, boolean>>;
  /** The verdicts that take effect without a dialog. */
  atOnce?: Partial<Record<Verdict, (answer: Answer) => void>>;
  send(question: Question<Answer>, message: string, code: ProblemCode): Promise<void>;
  reveal(key: string): Promise<{ value: unknown; proposed?: unknown }>;
}

export interface VerdictDialogState {
  question: Question;
  onSend(message: string, code: ProblemCode): Promise<void>;
  onClose(): void;
}

export interface Review<Answer> {
  dialog?: VerdictDialogState;
  /** The answer with its sensitive values unmasked, once the reviewer has revealed them. */
  shown(answer: Answer): Answer;
  actionsOf(answer: Answer): Action[];
}

export function useReview<Answer extends ReviewedAnswer>(subject: Subject<Answer>): Review<Answer> {
  const { revision, atOnce } = subject;
  const { may } = useUser();
  const [question, setQuestion] = useState<Question<Answer>>();
  const [revealed, setRevealed] = useState<Record<string, { value: unknown; proposed?: unknown }>>({});
  const revealing = useAction(async (key: string) => {
    const unmasked = await subject.reveal(key);
    setRevealed((earlier) => ({ ...earlier, [`${revision}:${key}`]: unmasked }));
  });

  function shown(answer: Answer): Answer {
    const unmasked = revealed[`${revision}:${answer.field.key}`];
    if (!unmasked) return answer;
    return { ...answer, value: unmasked.value, standing: { ...answer.standing, proposed: unmasked.proposed } };
  }

  function run(kind: Action['kind'], answer: Answer): void {
    if (kind === 'reveal') revealing.mutate(answer.field.key);
    else if (atOnce?.[kind]) atOnce[kind](answer);
    else setQuestion({ kind, answer, revision });
  }

  function actionsOf(answer: Answer): Action[] {
    const proposed = 'proposed' in answer.standing && answer.standing.proposed;
    const offered = { ...subject.verdictsOn(answer), reveal: may.approve && holdsMask([answer.value, proposed]) };
    return (Object.keys(offered) as Action['kind'][])
      .filter((kind) => offered[kind])
      .map((kind) => ({ kind, label: actionLabels[kind], run: () => run(kind, answer) }));
  }

  const dialog: VerdictDialogState | undefined = question && {
    question,
    onSend: (message, code) => subject.send(question, message, code),
    onClose: () => setQuestion(undefined),
  };
  return { dialog, shown, actionsOf };
}
