import type { ReactNode } from 'react';
import type { Vendor } from '../../client/index.js';
import { Pill } from './notice.js';

export function VendorStatus({ status }: Pick<Vendor, 'status'>): ReactNode {
  return status === 'active' ? <Pill tone="good">Active</Pill> : <Pill tone="bad">Suspended</Pill>;
}
