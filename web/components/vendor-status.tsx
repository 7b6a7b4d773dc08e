import type { ReactNode } from 'react';
import type { Vendor } from '../../client/index.js';
import { Pill, type Tone } from './notice.js';

const statuses: Record<Vendor['status'], { label: string; tone: Tone }> = {
  active: { label: 'Active', tone: 'good' },
  suspended: { label: 'Suspended', tone: 'bad' },
  closed: { label: 'Closed', tone: 'neutral' },
};

export const standings: Record<Vendor['standing'], { label: string; tone: Tone }> = {
  past_due: { label: 'Past due', tone: 'bad' },
  action_needed: { label: 'Action needed', tone: 'warn' },
  in_review: { label: 'In review', tone: 'info' },
  good: { label: 'Good standing', tone: 'good' },
};

export function VendorStatus({ status, closesAt }: Pick<Vendor, 'status' | 'closesAt'>): ReactNode {
  const { label, tone } =
    status === 'active' && closesAt ? { label: 'Closing', tone: 'warn' as const } : statuses[status];
  return <Pill tone={tone}>{label}</Pill>;
}

/** Beside "Suspended" or "Closed", a good standing would read as a contradiction. */
export function VendorStanding({ status, standing }: Pick<Vendor, 'status' | 'standing'>): ReactNode {
  return (
    (status === 'active' || (status === 'suspended' && standing !== 'good')) && (
      <Pill tone={standings[standing].tone}>{standings[standing].label}</Pill>
    )
  );
}
