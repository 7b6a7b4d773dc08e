import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { OldAndNew } from '../../answers/old-and-new.js';
import { FormDialog } from '../../components/dialog.js';
import { MessageField } from '../message-field.js';
import { JudgementDialog, notApplied } from './verdict-dialog.js';
import type { Judging, Question } from './vendor-review.js';

interface VerdictDialogProps {
  question: Question;
  judging: Judging;
  nameFile(id: string): ReactNode;
}

export function VerdictDialog({ question, judging: { send, dismiss }, nameFile }: VerdictDialogProps): ReactNode {
  const { kind, answer } = question;
  const { field, value, standing } = answer;
  const label = <bdi>{standing.label}</bdi>;
  if (kind === 'accept')
    return (
      <FormDialog
        title={<>Accept “{label}”?</>}
        size={560}
        confirm="Accept"
        conflictTitle={notApplied}
        onSubmit={() => send(question, '', 'other')}
        onClose={dismiss}
      >
        {standing.proposal ? (
          <Stack gap="sm">
            The proposal comes into force at once, and the owners get a mail.
            <OldAndNew field={field} value={value} standing={standing} showFile={nameFile} />
          </Stack>
        ) : (
          'The answer in force stands, and the vendor need not send another.'
        )}
      </FormDialog>
    );
  if (kind === 'request')
    return (
      <FormDialog
        title={<>Ask again for “{label}”</>}
        confirm="Send request"
        name={`request ${field.key}`}
        onSubmit={({ text }) => send(question, text('message'), 'other')}
        onClose={dismiss}
      >
        {(errors) => (
          <MessageField
            name="message"
            label="Message"
            description="The owners get it by mail, and have the policy's grace period to answer."
            error={errors.message}
          />
        )}
      </FormDialog>
    );
  return (
    <JudgementDialog
      question={{ kind, standing }}
      about={standing.proposal ? 'proposal' : 'vendor'}
      onAnswer={(message, code) => send(question, message, code)}
      onClose={dismiss}
    />
  );
}
