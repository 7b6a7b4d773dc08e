import type { ReactNode } from 'react';
import type { StaffVendor } from '../../../../client/index.js';
import { Notice } from '../../../components/notice.js';
import { isUndismissed, useSellerHits } from './hit-queries.js';
import { tallyOf } from './hit-tally.js';

/** For the dialog that releases a hold. Until the hits are read, it goes by what the checks say of them. */
export function HitsWarning({ vendor: { applicationId, checks, proposedChecks } }: { vendor: StaffVendor }): ReactNode {
  const { data: hits = checks.flatMap((check) => check.hits ?? []) } = useSellerHits(applicationId, [
    ...checks,
    ...proposedChecks,
  ]);
  const undismissed = hits.filter(isUndismissed);
  if (undismissed.length === 0) return null;
  return (
    <Notice tone="bad" title={`It has ${tallyOf(undismissed)} on a sanctions list`}>
      Releasing it dismisses no hit, so a listed party may be paid.
    </Notice>
  );
}
