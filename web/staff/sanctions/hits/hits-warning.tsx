import type { ReactNode } from 'react';
import type { StaffVendor } from '../../../../client/index.js';
import { Notice } from '../../../components/notice.js';
import { listsLeft } from '../../checks/check-state.js';
import { theLists } from '../lists/list-names.js';
import { isUndismissed, useSellerHits } from './hit-queries.js';
import { tallyOf } from './hit-tally.js';

interface HitsWarningProps {
  vendor: StaffVendor;
  /** Such as "Releasing it". */
  act: string;
}

/** For a dialog in which a person lets a vendor go on. Until the hits are read, it goes by what the checks say of them. */
export function HitsWarning({ vendor, act }: HitsWarningProps): ReactNode {
  const checks = [...vendor.checks, ...vendor.proposedChecks];
  const { data: hits = checks.flatMap((check) => check.hits ?? []) } = useSellerHits(vendor.applicationId, checks);
  const undismissed = hits.filter(isUndismissed);
  const unscreened = [...new Set(vendor.checks.flatMap(listsLeft))];
  return (
    <>
      {undismissed.length > 0 && (
        <Notice tone="bad" title={`It has ${tallyOf(undismissed)} on a sanctions list`}>
          {act} dismisses no hit, so a listed party may be paid.
        </Notice>
      )}
      {unscreened.length > 0 && <Notice tone="warn" title={`It is not yet screened against ${theLists(unscreened)}`} />}
    </>
  );
}
