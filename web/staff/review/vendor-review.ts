import { useState } from 'react';
import { toast } from 'sonner';
import type { RevealedVendorAnswer, StaffVendor, VendorDetail } from '../../../client/index.js';
import { holdsMask } from '../../answers/form.js';
import type { ProblemCode } from '../../answers/standing.js';
import { isNeededLater, type VendorAnswer } from '../../answers/vendor-answers.js';
import { useAction } from '../../components/action.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';

export type Verdict = 'accept' | 'reject' | 'waive' | 'request';

/** It holds what was on screen when the reviewer was asked. */
export interface Question {
  kind: Verdict;
  answer: VendorAnswer;
  revision: number;
}

export interface Judging {
  question?: Question;
  /** With its sensitive values whole, once they have been revealed. */
  shown(answer: VendorAnswer): VendorAnswer;
  actionsOf(answer: VendorAnswer): { label: string; run(): void }[];
  send(question: Question, message: string, code: ProblemCode): Promise<void>;
  dismiss(): void;
}

const verdicts: Record<Verdict, { label: string; done: string }> = {
  accept: { label: 'Accept', done: 'It is accepted.' },
  reject: { label: 'Reject', done: 'It is rejected, and the owners are told why.' },
  request: { label: 'Ask again', done: 'The owners are asked for it.' },
  waive: { label: 'Waive', done: 'It is waived.' },
};

/** Decides only what is shown. The API checks each verdict. */
function verdictsOn({ value, standing }: VendorAnswer): Verdict[] {
  const { proposal, due, state, type } = standing;
  if (proposal) return due ? ['accept', 'reject', 'waive'] : ['accept', 'reject'];
  if (isNeededLater(standing)) return ['waive'];
  const needsVendor = type === 'consent' || due?.cause === 'expiry' || due?.cause === 'policy';
  const possible = {
    accept: value !== null && state !== 'expired' && (due ? !needsVendor : state === 'waived'),
    request: true,
    reject: value !== null,
    waive: state !== 'waived',
  };
  return (Object.keys(possible) as Verdict[]).filter((kind) => possible[kind]);
}

function call(
  id: string,
  { kind, answer, revision }: Question,
  message: string,
  code: ProblemCode,
): Promise<VendorDetail> {
  const { key } = answer.field;
  const seen = { revision, state: answer.standing.state };
  switch (kind) {
    case 'accept':
      return api.vendorRequirements.accept(id, key, seen);
    case 'reject':
      return api.vendorRequirements.reject(id, key, { ...seen, message, code });
    case 'waive':
      return api.vendorRequirements.waive(id, key, { ...seen, message });
    case 'request':
      return api.vendorRequirements.request(id, key, { message });
  }
}

export function useJudging({ id, revision, status, toSendAgain }: StaffVendor): Judging {
  const { may } = useUser();
  const [question, setQuestion] = useState<Question>();
  const [revealed, setRevealed] = useState<Record<string, RevealedVendorAnswer>>({});
  const revealing = useAction(async (key: string) => {
    const whole = await api.vendorRequirements.reveal(id, key);
    setRevealed((earlier) => ({ ...earlier, [`${revision}:${key}`]: whole }));
  });

  function shown(answer: VendorAnswer): VendorAnswer {
    const whole = revealed[`${revision}:${answer.field.key}`];
    return whole
      ? { ...answer, value: whole.value, standing: { ...answer.standing, proposed: whole.proposed } }
      : answer;
  }

  function actionsOf(answer: VendorAnswer): ReturnType<Judging['actionsOf']> {
    if (!may.approve) return [];
    const reveal = { label: 'Reveal', run: () => revealing.mutate(answer.field.key) };
    const isOffered = (kind: Verdict): boolean =>
      status !== 'closed' && !(kind === 'accept' && toSendAgain.includes(answer.field.key));
    return [
      ...verdictsOn(answer)
        .filter(isOffered)
        .map((kind) => ({
          label: verdicts[kind].label,
          run: () => setQuestion({ kind, answer, revision }),
        })),
      ...(holdsMask([answer.value, answer.standing.proposed]) ? [reveal] : []),
    ];
  }

  async function send(asked: Question, message: string, code: ProblemCode): Promise<void> {
    await call(id, asked, message, code);
    toast.success(verdicts[asked.kind].done);
  }

  return { question, shown, actionsOf, send, dismiss: () => setQuestion(undefined) };
}
