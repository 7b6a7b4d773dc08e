import type { ReactNode } from 'react';
import type { Vendor } from '../../../client/index.js';
import { Notice } from '../../components/notice.js';
import { Prose } from '../../components/text.js';
import { ExactTime } from '../../components/time.js';
import { useUser } from '../../data/session.js';
import { CallOffButton } from './vendor-actions.js';

export function VendorNotices({ vendor }: { vendor: Vendor }): ReactNode {
  const { status, suspensionReason, suspendedForLapse, closesAt, closedAt, closingReason } = vendor;
  const { may } = useUser();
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
              Under notice: it closes on <ExactTime at={closesAt} />
            </>
          }
          action={may.suspend && <CallOffButton vendor={vendor} />}
        >
          <Prose>{closingReason}</Prose>
        </Notice>
      )}
      {status === 'suspended' && (
        <Notice tone="warn" title={suspendedForLapse ? 'Suspended for a missed deadline' : 'Suspended for this reason'}>
          <Prose>{suspensionReason}</Prose>
          {suspendedForLapse && 'It ends by itself once nothing is past due.'}
        </Notice>
      )}
    </>
  );
}
