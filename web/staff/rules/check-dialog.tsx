import { Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Check } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import { type Entries, TextField } from '../../components/form.js';
import { api } from '../../data/api.js';
import { useRefusedText } from '../../data/refused-entries.js';
import { showAtOnce } from '../application/application-query.js';
import { MessageField } from '../dialog-fields.js';

export interface CheckQuestion {
  applicationId: string;
  check: Check;
  /** The revision that was on screen when the dialog opened. */
  revision: number;
}

const overruling =
  ' “Passed” overrules the failure in your name. A rule that asks for two people still counts it as failed.';

/** The fields start from the check's answer, or from what the reviewer typed before a refusal. */
function CheckFields({ check }: { check: Check }): ReactNode {
  const result = useRefusedText('result') ?? check.state;
  const url = useRefusedText('url') ?? check.url ?? '';
  const hasFailed = check.state === 'failed' || check.overruled;
  return (
    <>
      <Radio.Group
        name="result"
        label="Result"
        defaultValue={result}
        description={`It replaces any earlier answer, and a rule may then decide the application at once.${hasFailed ? overruling : ''}`}
      >
        <div className="options reasons" style={{ marginTop: 6 }}>
          <Radio value="passed" label="Passed" required data-autofocus={result !== 'failed' || undefined} />
          <Radio value="failed" label="Failed" required data-autofocus={result === 'failed' || undefined} />
        </div>
      </Radio.Group>
      <MessageField
        name="detail"
        label="What you found"
        description="Optional. The applicant does not see it."
        minRows={2}
        defaultValue={check.detail ?? ''}
        data-autofocus={undefined}
      />
      <TextField name="url" label="Link" description="Optional." inputMode="url" defaultValue={url} />
    </>
  );
}

export function CheckDialog({ question, onClose }: { question: CheckQuestion; onClose(): void }): ReactNode {
  const { applicationId, check, revision } = question;
  const answer = ({ text }: Entries): Promise<unknown> =>
    api.checks
      .answer(applicationId, check.key, {
        revision,
        replaces: check.state,
        result: text('result') === 'passed' ? 'passed' : 'failed',
        detail: text('detail').trim() || null,
        url: text('url').trim() || null,
      })
      .then(showAtOnce);
  return (
    <FormDialog
      title={
        <>
          Answer “<bdi>{check.label}</bdi>”
        </>
      }
      confirm="Save answer"
      name={`answer ${check.key}`}
      onSubmit={answer}
      onClose={onClose}
      withFields
    >
      <CheckFields check={check} />
    </FormDialog>
  );
}
