import type { ReactNode } from 'react';
import type { StaffVendor } from '../../../client/index.js';
import { Notice } from '../../components/notice.js';
import { Prose } from '../../components/text.js';
import { ExactTime } from '../../components/time.js';
import { useUser } from '../../data/session.js';
import { translateStored } from '../../languages/translate.js';
import { useIsAppealed } from '../appeals/appeals-query.js';
import { CallOffButton } from './vendor-actions.js';

export function VendorNotices({ vendor }: { vendor: StaffVendor }): ReactNode {
  const { status, suspensionReason, suspendedForLapse, closesAt, closedAt, closingReason } = vendor;
  const { may } = useUser();
  const closingWaits = useIsAppealed(vendor, 'closing');
  if (closedAt)
    return (
      <Notice
        tone="neutral"
        title={
          <>
            Closed on <ExactTime at={closedAt} />
          </>
        }
      >
        {closingReason && <Prose>{closingReason}</Prose>}
      </Notice>
    );
  return (
    <>
      {closesAt && (
        <Notice
          tone="warn"
          title={
            <>
              Under notice: {closingWaits ? 'it waits for an appeal, and was to close on' : 'it closes on'}{' '}
              <ExactTime at={closesAt} />
            </>
          }
          action={may.suspend && <CallOffButton vendor={vendor} />}
        >
          <Prose>{closingReason}</Prose>
        </Notice>
      )}
      {status === 'suspended' && (
        <Notice tone="warn" title={suspendedForLapse ? 'Suspended for a missed deadline' : 'Suspended for this reason'}>
          <Prose>{suspendedForLapse ? translateStored({ message: suspensionReason ?? '' }) : suspensionReason}</Prose>
          {suspendedForLapse && 'It ends by itself once nothing is past due.'}
        </Notice>
      )}
      {vendor.hasErasedProposer && (
        <Notice tone="neutral" title="A proposal comes from someone who has since been erased">
          It cannot be accepted until an owner or admin of the vendor sends it again.
        </Notice>
      )}
    </>
  );
}
