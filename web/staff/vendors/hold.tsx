import type { ReactNode } from 'react';
import type { Hold, StaffVendor } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice, Pill } from '../../components/notice.js';
import { Hint, Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { MessageField, OptionalReason } from '../dialog-fields.js';
import { HitsWarning } from '../sanctions/hits/hits-warning.js';

type Props = { vendor: StaffVendor };

export function HoldMark({ hold }: Pick<StaffVendor, 'hold'>): ReactNode {
  return hold && <Pill tone="bad">On hold</Pill>;
}

function HeldBy({ hold: { by, at } }: { hold: Hold }): ReactNode {
  return (
    <>
      by {by.type === 'check' && 'the check '}
      <bdi>{by.name}</bdi>
      {by.type === 'apiKey' && ' (API key)'} <Time at={at} />
    </>
  );
}

/** For a row of a list. */
export function HoldLine({ hold }: { hold: Hold }): ReactNode {
  return (
    <div className="row-marks">
      <HoldMark hold={hold} />
      <Hint lineClamp={2}>
        <bdi>{hold.reason}</bdi> · <Time at={hold.at} />
      </Hint>
    </div>
  );
}

export function HoldButton({ vendor: { id, businessName } }: Props): ReactNode {
  return (
    <DialogButton
      label="Hold"
      title={
        <>
          Put <bdi>{businessName}</bdi> on hold?
        </>
      }
      confirm="Put on hold"
      danger
      onSubmit={({ text }) => api.vendors.hold(id, { reason: text('reason') })}
      withFields
    >
      <div>
        Your systems are told to stop paying it out. Until someone releases it, no rule accepts its proposals and
        nothing of it is erased.
      </div>
      <MessageField name="reason" label="Reason" description="For staff and your systems. The seller is not told." />
    </DialogButton>
  );
}

function ReleaseButton({ vendor, hold }: Props & { hold: Hold }): ReactNode {
  const { id, businessName, checkState, proposedAt } = vendor;
  return (
    <DialogButton
      label="Release"
      button={{ size: 'xs' }}
      title={
        <>
          Release <bdi>{businessName}</bdi>?
        </>
      }
      conflictTitle="Your release was not applied"
      onSubmit={({ text }) => api.vendors.release(id, { reason: text('reason'), seen: hold.reason })}
      withFields
    >
      <HitsWarning vendor={vendor} act="Releasing it" />
      {checkState === 'failed' && <Notice tone="warn" title="It still fails a check" />}
      <div>
        Your systems are told that they may pay it out again.
        {proposedAt &&
          ' Unless something else stops it, such as a hit, a rule may then accept its proposals at once.'}{' '}
        The seller is not told.
      </div>
      <OptionalReason />
    </DialogButton>
  );
}

export function HoldNotice({ vendor }: Props): ReactNode {
  const { hold } = vendor;
  const { may } = useUser();
  if (!hold) return null;
  return (
    <Notice
      tone="bad"
      title={
        <>
          Put on hold <HeldBy hold={hold} />
        </>
      }
      action={may.suspend && <ReleaseButton vendor={vendor} hold={hold} />}
    >
      <Prose>{hold.reason}</Prose>
      Your systems were told to stop paying it out. The seller has not been told.
    </Notice>
  );
}
