import { type ReactNode, useRef, useState } from 'react';
import type { Decision, StaffApplication } from '../../../client/index.js';
import { Previewing } from '../rules/previewing.js';
import { BulkApproval } from './bulk-approval.js';
import { BulkRejection } from './bulk-rejection.js';
import { type BulkItem, BulkResults } from './bulk-results.js';

interface BulkDecisionProps {
  kind: Decision['kind'];
  applications: StaffApplication[];
  onDecided(): void;
  onClose(): void;
}

/** Asks once, and then shows each application's own result. */
export function BulkDecision({ kind, applications, onDecided, onClose }: BulkDecisionProps): ReactNode {
  const [items, setItems] = useState<BulkItem[]>();
  const isAnswered = useRef(false);
  const question = {
    onDecided(decided: BulkItem[]): void {
      isAnswered.current = true;
      setItems(decided);
      onDecided();
    },
    // The dialog also calls this after it is submitted, when the results must stay open in its place.
    onClose: () => isAnswered.current || onClose(),
  };

  if (items) return <BulkResults items={items} onClose={onClose} />;
  if (kind === 'reject') return <BulkRejection applications={applications} {...question} />;
  return (
    <Previewing applications={applications} onClose={onClose}>
      {(previews) => <BulkApproval previews={previews} {...question} />}
    </Previewing>
  );
}
