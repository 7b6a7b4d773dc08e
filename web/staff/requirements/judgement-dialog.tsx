import { Radio } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type ProblemCode, problemNames } from '../../answers/standing.js';
import { FormDialog } from '../../components/dialog.js';
import { MessageField } from '../message-field.js';
import type { Checking, JudgementQuestion } from './checking.js';

const draftedMessages: Record<ProblemCode, string> = {
  unreadable: 'We cannot read this. Please send a sharp, well-lit copy.',
  incomplete: 'A part of this is missing. Please send all of it.',
  expired: 'This is no longer valid. Please send a current one.',
  mismatch: 'This does not match the rest of your application. Please check it.',
  wrong_kind: 'This is not what we asked for. Please read the question again.',
  other: '',
};

interface JudgementDialogProps {
  question: JudgementQuestion;
  checking: Checking;
}

function Rejection({ question, checking }: JudgementDialogProps): ReactNode {
  const { label, type, problem, state } = question.standing;
  const likely = state === 'expired' ? state : type === 'document' ? 'unreadable' : 'mismatch';
  const [code, setCode] = useState<ProblemCode>(problem?.code ?? likely);
  const [written, setWritten] = useState(problem?.message);
  const message = written ?? draftedMessages[code];
  return (
    <FormDialog
      title={
        <>
          Reject “<bdi>{label}</bdi>”
        </>
      }
      confirm="Reject answer"
      danger
      onSubmit={() => checking.answer(question, message, code)}
      onClose={checking.dismiss}
    >
      {(errors) => (
        <>
          <Radio.Group label="What is wrong?" value={code} onChange={(value) => setCode(value as ProblemCode)}>
            <div className="options reasons">
              {Object.entries(problemNames).map(([value, name]) => (
                <Radio key={value} value={value} label={name} data-autofocus={value === code || undefined} />
              ))}
            </div>
          </Radio.Group>
          <MessageField
            name="message"
            label="Message"
            description="The applicant reads it beside this answer."
            minRows={2}
            value={message}
            error={errors.message}
            onChange={({ target }) => setWritten(target.value)}
          />
        </>
      )}
    </FormDialog>
  );
}

export function JudgementDialog({ question, checking }: JudgementDialogProps): ReactNode {
  if (question.kind === 'reject') return <Rejection question={question} checking={checking} />;
  return (
    <FormDialog
      title={
        <>
          Waive “<bdi>{question.standing.label}</bdi>”
        </>
      }
      confirm="Waive requirement"
      onSubmit={({ text }) => checking.answer(question, text('message'), 'other')}
      onClose={checking.dismiss}
    >
      {(errors) => (
        <MessageField
          name="message"
          label="Why is it not needed?"
          description="It then no longer blocks approval. The applicant does not see your reason."
          error={errors.message}
        />
      )}
    </FormDialog>
  );
}
