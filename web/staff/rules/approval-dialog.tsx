import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ApprovalPreview } from '../../../client/index.js';
import { FormDialog, type FormDialogProps } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';

export function Concerns({ concerns }: Pick<ApprovalPreview, 'concerns'>): ReactNode {
  return concerns.map(({ message }, index) => <div key={index}>{message}</div>);
}

interface ConsequencesProps {
  preview: ApprovalPreview;
  applicantName: string;
}

function Consequences({ preview: { application, isFinal }, applicantName }: ConsequencesProps): ReactNode {
  const {
    slug,
    requirements,
    approvals: [first],
  } = application;
  const unjudged = requirements.filter(({ state }) => state === 'provided').length;
  return (
    <div>
      {isFinal && first && (
        <>
          Yours is the second of two approvals, after that of <bdi>{first.name}</bdi>.{' '}
        </>
      )}
      {isFinal ? 'This is final. It' : 'Yours is the first of two approvals. A colleague must give the second, which'}{' '}
      creates the vendor <b>{slug}</b>, makes <bdi>{applicantName}</bdi> its owner and sends a welcome mail.
      {unjudged > 0 && ` It also accepts the ${counted(unjudged, 'answer')} that nobody has judged yet.`}
    </div>
  );
}

type ApprovalDialogProps = ConsequencesProps & Pick<FormDialogProps, 'conflictTitle' | 'onSubmit' | 'onClose'>;

export function ApprovalDialog({ preview, applicantName, ...dialog }: ApprovalDialogProps): ReactNode {
  const { application, refusal, isFinal, concerns } = preview;
  const hasHit = concerns.some(({ code }) => code === 'sanctions_hit');
  return (
    <FormDialog
      {...dialog}
      title={
        <>
          Approve <bdi>{application.businessName}</bdi>?
        </>
      }
      confirm={isFinal || refusal ? 'Approve' : 'Give first approval'}
      danger={hasHit}
      disabled={refusal !== null}
    >
      {refusal ? (
        <Notice tone="bad" title="You cannot approve it">
          {refusal}
        </Notice>
      ) : (
        <Stack>
          {concerns.length > 0 && (
            <Notice tone={hasHit ? 'bad' : 'warn'} title="Before you approve">
              <Concerns concerns={concerns} />
            </Notice>
          )}
          <Consequences preview={preview} applicantName={applicantName} />
        </Stack>
      )}
    </FormDialog>
  );
}
