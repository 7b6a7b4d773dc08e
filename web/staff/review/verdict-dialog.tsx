import { Radio, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { StoredFile } from '../../../client/index.js';
import { en } from '../../../domain/languages/messages/en.js';
import { OldAndNew } from '../../answers/old-and-new.js';
import type { ProblemCode } from '../../answers/standing.js';
import { FormDialog } from '../../components/dialog.js';
import type { Entries } from '../../components/form.js';
import { useRefusedText } from '../../data/refused-entries.js';
import { MessageField } from '../dialog-fields.js';
import { fileName, problemNames } from './answer-parts.js';
import { AcceptanceEffect } from './proposal-approvals.js';
import type { ReviewedAnswer, VerdictDialogState } from './review.js';

/** From the catalog, so that the seller reads one in their own language unless the reviewer edits it. */
const draftedMessages: Record<ProblemCode, string> = {
  unreadable: en['server.rejection.unreadable'],
  incomplete: en['server.rejection.incomplete'],
  expired: en['server.rejection.expired'],
  mismatch: en['server.rejection.mismatch'],
  wrong_kind: en['server.rejection.wrongKind'],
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

function effectsOn({ standing }: ReviewedAnswer): (typeof effects)['vendor'] {
  if (!('proposal' in standing)) return effects.application;
  return standing.proposal ? effects.proposal : effects.vendor;
}

function RejectionFields({ answer }: { answer: ReviewedAnswer }): ReactNode {
  const { type, problem, state } = answer.standing;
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
        description={effectsOn(answer).reject}
        minRows={2}
        value={written ?? draftedMessages[code]}
        onChange={({ target }) => setWritten(target.value)}
      />
    </>
  );
}

export function VerdictDialog({
  question,
  files,
  onSend,
  onClose,
}: VerdictDialogState & { files: StoredFile[] }): ReactNode {
  const { kind, answer } = question;
  const { field, value, standing, acceptance } = answer;
  const label = <bdi>{standing.label}</bdi>;
  const shared = {
    name: `${kind} ${field.key}`,
    conflictTitle: kind === 'request' ? undefined : 'Your decision was not applied',
    onSubmit: ({ text }: Entries) => onSend(text('message'), text('code') as ProblemCode),
    onClose,
  };

  switch (kind) {
    case 'reject':
      return (
        <FormDialog {...shared} title={<>Reject “{label}”</>} confirm="Reject answer" danger withFields>
          <RejectionFields answer={answer} />
        </FormDialog>
      );
    case 'waive':
      return (
        <FormDialog {...shared} title={<>Waive “{label}”</>} confirm="Waive requirement" withFields>
          <MessageField name="message" label="Why is it not needed?" description={effectsOn(answer).waive} />
        </FormDialog>
      );
    case 'request':
      return (
        <FormDialog {...shared} title={<>Ask again for “{label}”</>} confirm="Send request" withFields>
          <MessageField
            name="message"
            label="Message"
            description="The owners get it by mail, and have the policy's grace period to answer."
          />
        </FormDialog>
      );
    case 'undo':
      // Undoing takes effect at once, and never opens a dialog.
      return null;
    case 'accept':
      return (
        <FormDialog
          {...shared}
          title={<>Accept “{label}”?</>}
          size={560}
          confirm={acceptance?.turn === 'first' ? 'Give first approval' : 'Accept'}
        >
          {'proposal' in standing && acceptance ? (
            <Stack gap="sm">
              <AcceptanceEffect {...acceptance} />
              <OldAndNew
                field={field}
                value={value}
                standing={standing}
                showFile={(id) => <bdi>{fileName(files, id)}</bdi>}
              />
            </Stack>
          ) : (
            'The answer in force stands, and the vendor need not send another.'
          )}
        </FormDialog>
      );
  }
}
