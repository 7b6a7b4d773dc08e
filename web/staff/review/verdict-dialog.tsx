import { Radio } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ProblemCode } from '../../answers/standing.js';
import { FormDialog } from '../../components/dialog.js';
import { useRefusedText } from '../../data/refused-entries.js';
import { MessageField } from '../message-field.js';
import type { JudgementQuestion } from './application-review.js';
import { problemNames } from './answer-parts.js';

const draftedMessages: Record<ProblemCode, string> = {
  unreadable: 'We cannot read this. Please send a sharp, well-lit copy.',
  incomplete: 'A part of this is missing. Please send all of it.',
  expired: 'This is no longer valid. Please send a current one.',
  mismatch: 'This does not match your other answers. Please check it.',
  wrong_kind: 'This is not what we asked for. Please read the question again.',
  other: '',
};

const effects = {
  application: {
    reject: 'The applicant reads it beside this answer.',
    waive: 'It then no longer blocks approval. The applicant does not see your reason.',
  },
  proposal: {
    reject: 'The owners get it by mail. The answer in force stays as it is.',
    waive: 'It is then no longer due. The proposal stays under review.',
  },
  vendor: {
    reject: 'The owners get it by mail, and the answer falls due.',
    waive: 'It no longer falls due, until it is asked for again or a new answer is accepted.',
  },
};

export const notApplied = 'Your decision was not applied';

interface JudgementDialogProps {
  question: Pick<JudgementQuestion, 'kind' | 'standing'>;
  about: keyof typeof effects;
  onAnswer(message: string, code: ProblemCode): Promise<void>;
  onClose(): void;
}

function RejectionFields({
  question,
  about,
  error,
}: Pick<JudgementDialogProps, 'question' | 'about'> & { error?: string }): ReactNode {
  const { type, problem, state } = question.standing;
  const likely = state === 'expired' ? state : type === 'document' ? 'unreadable' : 'mismatch';
  const [code, setCode] = useState((useRefusedText('code') ?? problem?.code ?? likely) as ProblemCode);
  const [written, setWritten] = useState(useRefusedText('message') ?? problem?.message);
  return (
    <>
      <Radio.Group name="code" label="What is wrong?" value={code} onChange={(value) => setCode(value as ProblemCode)}>
        <div className="options reasons">
          {Object.entries(problemNames).map(([value, name]) => (
            <Radio key={value} value={value} label={name} data-autofocus={value === code || undefined} />
          ))}
        </div>
      </Radio.Group>
      <MessageField
        name="message"
        label="Message"
        description={effects[about].reject}
        minRows={2}
        value={written ?? draftedMessages[code]}
        error={error}
        onChange={({ target }) => setWritten(target.value)}
      />
    </>
  );
}

export function JudgementDialog({ question, about, onAnswer, onClose }: JudgementDialogProps): ReactNode {
  const { key, label } = question.standing;
  const dialog = { name: `${question.kind} ${key}`, conflictTitle: notApplied, onClose };
  if (question.kind === 'reject')
    return (
      <FormDialog
        {...dialog}
        title={
          <>
            Reject “<bdi>{label}</bdi>”
          </>
        }
        confirm="Reject answer"
        danger
        onSubmit={({ text }) => onAnswer(text('message'), text('code') as ProblemCode)}
      >
        {(errors) => <RejectionFields question={question} about={about} error={errors.message} />}
      </FormDialog>
    );
  return (
    <FormDialog
      {...dialog}
      title={
        <>
          Waive “<bdi>{label}</bdi>”
        </>
      }
      confirm="Waive requirement"
      onSubmit={({ text }) => onAnswer(text('message'), 'other')}
    >
      {(errors) => (
        <MessageField
          name="message"
          label="Why is it not needed?"
          description={effects[about].waive}
          error={errors.message}
        />
      )}
    </FormDialog>
  );
}
