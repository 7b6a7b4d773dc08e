import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Vendor } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { api } from '../../data/api.js';
import { MessageField } from '../message-field.js';
import { CloseDialog } from './close-dialog.js';

type Props = { vendor: Vendor };

function OptionalReason(): ReactNode {
  return (
    <MessageField
      name="reason"
      label="Reason"
      description="Optional. It goes on the timeline, and the vendor does not see it."
      minRows={2}
    />
  );
}

function ReinstateButton({ vendor: { id, businessName, standing, suspensionReason } }: Props): ReactNode {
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
      <OptionalReason />
    </DialogButton>
  );
}

function SuspendButton({ vendor: { id, businessName, suspendedForLapse } }: Props): ReactNode {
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
      <MessageField name="reason" label="Reason" description={`${effect} Its owners get the reason by mail.`} />
    </DialogButton>
  );
}

export function CallOffButton({ vendor: { id, businessName, closingReason } }: Props): ReactNode {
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
      <OptionalReason />
    </DialogButton>
  );
}

/** These buttons check no permission, so render them only for staff who may suspend. */
export function VendorActions({ vendor }: Props): ReactNode {
  const { status, suspendedForLapse, closesAt } = vendor;
  const [closing, setClosing] = useState(false);
  return (
    <>
      {status === 'suspended' && <ReinstateButton vendor={vendor} />}
      {(status === 'active' || suspendedForLapse) && <SuspendButton vendor={vendor} />}
      {status !== 'closed' && (
        <Button variant="default" onClick={() => setClosing(true)}>
          {closesAt ? 'Close now…' : 'Close…'}
        </Button>
      )}
      {closing && <CloseDialog vendor={vendor} onClose={() => setClosing(false)} />}
    </>
  );
}
