import type { RegisterEntry } from '../../domain/checks/register-entry.js';
import type { Profile } from './replies.js';

/** A UK establishment of a foreign company is `open`, and an overseas entity `registered`. */
const activeStatuses = ['active', 'open', 'registered'];

/** Only these are quoted, since a remark must hold no free text of a reply. */
const inactiveStatuses = [
  'administration',
  'closed',
  'converted-closed',
  'dissolved',
  'insolvency-proceedings',
  'liquidation',
  'receivership',
  'removed',
  'voluntary-arrangement',
];

function whyInactive(status: Profile['company_status']): string {
  if (!status) return 'Companies House gives no status, as for a charity or society that another authority registers.';
  if (!inactiveStatuses.includes(status)) return 'Companies House gives a status that is not known to mean active.';
  return `Companies House gives the status "${status}".`;
}

export function statusOf(profile: Profile): Pick<RegisterEntry, 'status' | 'remark'> {
  const { company_status: status, company_status_detail: detail } = profile;
  if (!activeStatuses.includes(status ?? '')) return { status: 'inactive', remark: whyInactive(status) };
  const mayBeStruckOff = detail === 'active-proposal-to-strike-off';
  return { status: 'active', remark: mayBeStruckOff ? 'There is a proposal to strike the company off.' : null };
}
