import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { needsChange } from '../../answers/standing.js';
import { Notice } from '../../components/notice.js';

interface Blocker {
  key: string;
  label: string;
  why: string;
}

const reasons: Partial<Record<string, string>> = {
  due: 'is missing',
  rejected: 'was rejected',
  expired: 'has expired',
};

/** The answers that stand in the way of an approval. They decide only what is shown, and the API checks each approval. */
export function blockersOf({ status, requirements, answers, files }: ApplicationDetail): Blocker[] {
  if (status !== 'pending') return [];
  const unscanned = files.filter(({ scan }) => scan === 'pending');
  return requirements.flatMap((standing) => {
    const { key, label, state, required } = standing;
    if (required && needsChange(standing)) return { key, label, why: reasons[state] ?? state };
    const waits = state === 'provided' && unscanned.some(({ id }) => JSON.stringify(answers[key]).includes(id));
    return waits ? { key, label, why: 'waits for the virus scan' } : [];
  });
}

export function Blockers({
  application,
  onSelect,
}: {
  application: ApplicationDetail;
  onSelect(key: string): void;
}): ReactNode {
  const blockers = blockersOf(application);
  if (blockers.length === 0) return null;
  return (
    <Notice tone="warn" title="This cannot be approved yet">
      <ul className="blockers">
        {blockers.map(({ key, label, why }) => (
          <li key={key}>
            <Anchor component="button" c="var(--warn)" ta="start" underline="always" onClick={() => onSelect(key)}>
              <bdi>{label}</bdi>
            </Anchor>{' '}
            {why}.
          </li>
        ))}
      </ul>
    </Notice>
  );
}
