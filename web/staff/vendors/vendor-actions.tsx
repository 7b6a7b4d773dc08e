import { Button, Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ClosingTerms, StaffVendor, Vendor } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { ExactTime } from '../../components/time.js';
import { api } from '../../data/api.js';
import { isErased } from '../../data/erased.js';
import { EndsAppeal } from '../appeals/appeal-panels.js';
import { useIsAppealed } from '../appeals/appeals-query.js';
import { MessageField, OptionalReason } from '../dialog-fields.js';
import { FiguresDialog } from '../figures-dialog.js';
import { HoldButton } from './hold.js';

type Props = { vendor: Vendor };

function ReinstateButton({
  vendor: { id, applicationId, businessName, standing, suspensionReason },
}: Props): ReactNode {
  return (
    <DialogButton
      label="Reinstate"
      title={
        <>
          Reinstate <bdi>{businessName}</bdi>?
        </>
      }
      onSubmit={({ text }) => api.vendors.reinstate(id, { reason: text('reason'), seen: suspensionReason })}
      withFields
    >
      <div>
        Its profile and team open again at once, and its owners get a mail.
        {standing === 'past_due' &&
          ' It is still past due, so the policy may suspend it again after another grace period.'}
      </div>
      <EndsAppeal applicationId={applicationId} against="suspension" />
      <OptionalReason />
    </DialogButton>
  );
}

function SuspendButton({ vendor: { id, applicationId, businessName, suspendedForLapse } }: Props): ReactNode {
  const effect = suspendedForLapse
    ? 'This replaces the suspension for a missed deadline, and lasts until staff reinstate it.'
    : 'Its profile closes and its team is frozen at once.';
  return (
    <DialogButton
      label={suspendedForLapse ? 'Suspend for another reason' : 'Suspend'}
      title={
        <>
          Suspend <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Suspend"
      danger
      onSubmit={({ text }) => api.vendors.suspend(id, { reason: text('reason') })}
      withFields
    >
      <EndsAppeal applicationId={applicationId} against="suspension" />
      <MessageField name="reason" label="Reason" description={`${effect} Its owners get the reason by mail.`} />
    </DialogButton>
  );
}

export function CallOffButton({ vendor: { id, applicationId, businessName, closingReason } }: Props): ReactNode {
  return (
    <DialogButton
      label="Call off"
      button={{ size: 'xs' }}
      title={
        <>
          Call off the closing of <bdi>{businessName}</bdi>?
        </>
      }
      onSubmit={({ text }) => api.vendors.callOffClosing(id, { reason: text('reason'), seen: closingReason })}
      withFields
    >
      <div>It stays a vendor, and its owners get a mail.</div>
      <EndsAppeal applicationId={applicationId} against="closing" />
      <OptionalReason />
    </DialogButton>
  );
}

function ClosingOutcome({ terms, isUnderNotice }: { terms: ClosingTerms; isUnderNotice: boolean }): ReactNode {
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

function CloseDialog({ vendor, onClose }: { vendor: Vendor; onClose(): void }): ReactNode {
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
      {(terms) => <ClosingOutcome terms={terms} isUnderNotice={closesAt !== null} />}
    </FiguresDialog>
  );
}

/** These buttons check no permission, so render them only for staff who may suspend. */
export function VendorActions({ vendor }: { vendor: StaffVendor }): ReactNode {
  const { status, suspendedForLapse, closesAt, hold } = vendor;
  const closingWaits = useIsAppealed(vendor, 'closing');
  const [closing, setClosing] = useState(false);
  return (
    <>
      {!hold && !isErased(vendor) && <HoldButton vendor={vendor} />}
      {status === 'suspended' && <ReinstateButton vendor={vendor} />}
      {(status === 'active' || suspendedForLapse) && <SuspendButton vendor={vendor} />}
      {status !== 'closed' && !closingWaits && (
        <Button variant="default" onClick={() => setClosing(true)}>
          {closesAt ? 'Close now…' : 'Close…'}
        </Button>
      )}
      {closing && <CloseDialog vendor={vendor} onClose={() => setClosing(false)} />}
    </>
  );
}
