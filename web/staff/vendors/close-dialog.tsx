import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ClosingTerms, Vendor } from '../../../client/index.js';
import { Notice } from '../../components/notice.js';
import { ExactTime } from '../../components/time.js';
import { api } from '../../data/api.js';
import { FiguresDialog } from '../figures-dialog.js';
import { MessageField } from '../message-field.js';

function Outcome({ terms, isUnderNotice }: { terms: ClosingTerms; isUnderNotice: boolean }): ReactNode {
  const { notice, closesAt, erasedAfter } = terms;
  const [immediately, setImmediately] = useState(false);
  const canGetNotice = closesAt !== null && !isUnderNotice;
  const erasure = erasedAfter && ` Its data is erased ${erasedAfter} after it has closed.`;
  return (
    <>
      {canGetNotice && !immediately ? (
        <Notice
          tone="warn"
          title={
            <>
              It closes for good on <ExactTime at={closesAt} />
            </>
          }
        >
          That is after a notice of {notice}, during which it trades as before and you can call the closing off.
          {erasure}
        </Notice>
      ) : (
        <Notice tone="bad" title="It closes at once, and for good">
          {!closesAt && 'The policy gives no notice. '}This cannot be called off or undone.{erasure}
        </Notice>
      )}
      <Checkbox
        name="immediately"
        label="Close at once, without notice"
        required={!canGetNotice}
        checked={immediately}
        onChange={({ target }) => setImmediately(target.checked)}
      />
    </>
  );
}

export function CloseDialog({ vendor, onClose }: { vendor: Vendor; onClose(): void }): ReactNode {
  const { id, businessName, closesAt, closingReason } = vendor;
  return (
    <FiguresDialog
      title={
        <>
          Close <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Close vendor"
      danger
      read={(signal) => api.vendors.closingTerms(id, { signal })}
      onSubmit={({ policyVersion }, { text }) =>
        api.vendors.close(id, { reason: text('reason'), immediately: text('immediately') !== '', policyVersion })
      }
      onClose={onClose}
      fields={
        <MessageField
          name="reason"
          label="Reason"
          description="Its owners get it by mail now."
          defaultValue={closingReason ?? ''}
        />
      }
    >
      {(terms) => <Outcome terms={terms} isUnderNotice={closesAt !== null} />}
    </FiguresDialog>
  );
}
