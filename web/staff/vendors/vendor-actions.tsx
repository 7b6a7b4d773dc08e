import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Vendor } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import type { Entries } from '../../components/form.js';
import { api } from '../../data/api.js';
import { MessageField } from '../message-field.js';

type Props = { vendor: Vendor };

function OptionalReason({ error }: { error?: string }): ReactNode {
  return (
    <MessageField
      name="reason"
      label="Reason"
      description="Optional. It goes on the timeline, and the vendor does not see it."
      minRows={2}
      error={error}
    />
  );
}

function ReinstateButton({ vendor: { id, businessName, standing } }: Props): ReactNode {
  return (
    <DialogButton
      label="Reinstate"
      title={
        <>
          Reinstate <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Reinstate"
      onSubmit={({ text }) => api.vendors.reinstate(id, { reason: text('reason') })}
    >
      {(errors) => (
        <>
          <div>
            Its profile and team open again at once, and its owners get a mail.
            {standing === 'past_due' &&
              ' It is still past due, so the policy may suspend it again after another grace period.'}
          </div>
          <OptionalReason error={errors.reason} />
        </>
      )}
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
    >
      {(errors) => (
        <MessageField
          name="reason"
          label="Reason"
          description={`${effect} Its owners get the reason by mail.`}
          error={errors.reason}
        />
      )}
    </DialogButton>
  );
}

function CloseButton({ vendor: { id, businessName, closesAt, closingReason } }: Props): ReactNode {
  const close = ({ text }: Entries): Promise<unknown> =>
    api.vendors.close(id, { reason: text('reason'), immediately: text('immediately') !== '' });
  return (
    <DialogButton
      label={closesAt ? 'Close now…' : 'Close…'}
      title={
        <>
          Close <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Close vendor"
      danger
      onSubmit={close}
    >
      {(errors) => (
        <>
          <MessageField
            name="reason"
            label="Reason"
            description={`Its owners get it by mail now.${closesAt ? '' : " The vendor closes for good when the policy's notice has run out."}`}
            defaultValue={closingReason ?? ''}
            error={errors.reason}
          />
          <Checkbox
            name="immediately"
            label="Close at once, without notice"
            description="A notice can be called off. This cannot be undone."
            required={closesAt !== null}
          />
        </>
      )}
    </DialogButton>
  );
}

export function CallOffButton({ vendor: { id, businessName } }: Props): ReactNode {
  return (
    <DialogButton
      label="Call off"
      button={{ size: 'xs' }}
      title={
        <>
          Call off the closing of <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Call off"
      onSubmit={({ text }) => api.vendors.callOffClosing(id, { reason: text('reason') })}
    >
      {(errors) => (
        <>
          <div>It stays a vendor, and its owners get a mail.</div>
          <OptionalReason error={errors.reason} />
        </>
      )}
    </DialogButton>
  );
}

/** For those who may suspend. */
export function VendorActions({ vendor }: Props): ReactNode {
  if (vendor.status === 'closed') return null;
  return (
    <>
      {vendor.status === 'suspended' && <ReinstateButton vendor={vendor} />}
      {(vendor.status === 'active' || vendor.suspendedForLapse) && <SuspendButton vendor={vendor} />}
      <CloseButton vendor={vendor} />
    </>
  );
}
