import { Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Check } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import { type Entries, TextField } from '../../components/form.js';
import { useRefusedText } from '../../data/refused-entries.js';
import { MessageField } from '../dialog-fields.js';
import { registerOf } from './check-state.js';
import { consequencesOfAnswer, consequencesOfAsking } from './consequences.js';
import type { CheckSubject } from './subject.js';

/** The check and its subject are those that were on screen when the dialog opened. */
export interface CheckDialogProps {
  check: Check;
  subject: CheckSubject;
  onClose(): void;
}

export function Consequences({ sentences }: { sentences: string[] }): ReactNode {
  return (
    <Stack gap={6}>
      {sentences.map((sentence) => (
        <div key={sentence}>{sentence}</div>
      ))}
    </Stack>
  );
}

/** The fields start from the check's answer, or from what the reviewer typed before a refusal. */
function CheckFields({ check }: { check: Check }): ReactNode {
  const result = useRefusedText('result') ?? check.state;
  const url = useRefusedText('url') ?? check.url ?? '';
  // A register's sentence would otherwise be saved as what the reviewer found.
  const detail = registerOf(check) && !check.overruled ? '' : (check.detail ?? '');
  return (
    <>
      <Radio.Group name="result" label="Result" defaultValue={result}>
        <div className="options reasons">
          <Radio value="passed" label="Passed" required data-autofocus={result !== 'failed' || undefined} />
          <Radio value="failed" label="Failed" required data-autofocus={result === 'failed' || undefined} />
        </div>
      </Radio.Group>
      <MessageField
        name="detail"
        label="What you found"
        description="Optional. The seller does not see it."
        minRows={2}
        defaultValue={detail}
        data-autofocus={undefined}
      />
      <TextField name="url" label="Link" description="Optional." inputMode="url" defaultValue={url} />
    </>
  );
}

export function AnswerDialog({ check, subject, onClose }: CheckDialogProps): ReactNode {
  const answer = ({ text }: Entries): Promise<unknown> =>
    subject.answer(check, {
      replaces: check.state,
      result: text('result') === 'passed' ? 'passed' : 'failed',
      detail: text('detail').trim() || null,
      url: text('url').trim() || null,
    });
  return (
    <FormDialog
      title={
        <>
          Answer “<bdi>{check.label}</bdi>”{subject.kind === 'proposal' && ' for the proposal'}
        </>
      }
      confirm="Save answer"
      name={`answer ${subject.kind} ${check.key}`}
      conflictTitle="Your answer was not saved"
      onSubmit={answer}
      onClose={onClose}
      withFields
    >
      <Consequences sentences={consequencesOfAnswer(check, subject)} />
      <CheckFields check={check} />
    </FormDialog>
  );
}

export function AskAgainDialog({ check, subject, onClose }: CheckDialogProps): ReactNode {
  return (
    <FormDialog
      title={
        <>
          Ask “<bdi>{check.label}</bdi>” again?
        </>
      }
      confirm="Ask again"
      onSubmit={() => subject.askAgain(check)}
      onClose={onClose}
    >
      <Consequences sentences={consequencesOfAsking(check, subject)} />
    </FormDialog>
  );
}
