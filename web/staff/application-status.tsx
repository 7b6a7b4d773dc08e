import type { ReactNode } from 'react';
import type { StaffApplication } from '../../client/index.js';
import { Pill } from '../components/notice.js';

export function ApplicationStatus({ status, awaiting, overdue }: StaffApplication): ReactNode {
  if (status === 'approved') return <Pill tone="good">Approved</Pill>;
  if (status === 'rejected') return <Pill tone="bad">Rejected</Pill>;
  if (status === 'withdrawn') return <Pill tone="neutral">Withdrawn</Pill>;
  if (awaiting === 'applicant') return <Pill tone="warn">Awaiting applicant</Pill>;
  return overdue ? <Pill tone="bad">Overdue</Pill> : <Pill tone="info">To review</Pill>;
}
