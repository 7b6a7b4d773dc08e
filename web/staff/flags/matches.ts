import type { ApplicationDetail, Flag, Match } from '../../../client/index.js';
import { staffLabels } from '../application/labels.js';

/** An application, or a vendor's proposals under the id of its application. */
export type Flagged = Pick<ApplicationDetail, 'id' | 'flags' | 'requirements'>;

/** Another application or a vendor, with all that it has in common with this application. */
export interface Counterpart extends Omit<Match, 'field' | 'value'> {
  matches: (Pick<Match, 'field' | 'value'> & Pick<Flag, 'code'>)[];
}

/** Gives each counterpart once, however many of these flags name it. Suspended vendors come first. */
export function counterpartsOf({ id }: Flagged, flags: Flag[]): Counterpart[] {
  const counterparts = new Map<string, Counterpart>();
  for (const { code, matches } of flags) {
    for (const { field, value, ...other } of matches.filter(({ applicationId }) => applicationId !== id)) {
      const counterpart = counterparts.get(other.applicationId) ?? { ...other, matches: [] };
      counterpart.matches.push({ code, field, value });
      counterparts.set(other.applicationId, counterpart);
    }
  }
  const rank = ({ status }: Counterpart): number => (status === 'suspended' ? 0 : 1);
  return [...counterparts.values()].sort((one, other) => rank(one) - rank(other));
}

export function addressOf({ applicationId, vendorId }: Counterpart): string {
  return vendorId ? `/vendors/${vendorId}` : `/review/${applicationId}`;
}

export function standingOf({ vendorId, status }: Counterpart): string {
  return vendorId ? `${status} vendor` : status;
}

export function labelOfField({ requirements }: Flagged, field: string): string {
  const labels: Record<string, string> = {
    ...staffLabels,
    applicant: 'Applicant',
    ...Object.fromEntries(requirements.map(({ key, label }) => [`answers.${key}`, label])),
  };
  return labels[field] ?? field;
}
