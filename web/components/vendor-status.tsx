import type { ReactNode } from 'react';
import type { Vendor } from '../../client/index.js';
import { type MessageKey, t } from '../languages/translate.js';
import { Pill, type Tone } from './notice.js';

const statuses: Record<Vendor['status'], { label: MessageKey; tone: Tone }> = {
  active: { label: 'status.active', tone: 'good' },
  suspended: { label: 'status.suspended', tone: 'bad' },
  closed: { label: 'status.closed', tone: 'neutral' },
};

export const standings: Record<Vendor['standing'], { label: MessageKey; tone: Tone }> = {
  past_due: { label: 'status.pastDue', tone: 'bad' },
  action_needed: { label: 'status.actionNeeded', tone: 'warn' },
  in_review: { label: 'status.inReview', tone: 'info' },
  good: { label: 'status.good', tone: 'good' },
};

export function VendorStatus({ status, closesAt }: Pick<Vendor, 'status' | 'closesAt'>): ReactNode {
  const { label, tone } =
    status === 'active' && closesAt ? ({ label: 'status.closing', tone: 'warn' } as const) : statuses[status];
  return <Pill tone={tone}>{t(label)}</Pill>;
}

/** Beside "Suspended" or "Closed", a good standing would read as a contradiction. */
export function VendorStanding({ status, standing }: Pick<Vendor, 'status' | 'standing'>): ReactNode {
  return (
    (status === 'active' || (status === 'suspended' && standing !== 'good')) && (
      <Pill tone={standings[standing].tone}>{t(standings[standing].label)}</Pill>
    )
  );
}
