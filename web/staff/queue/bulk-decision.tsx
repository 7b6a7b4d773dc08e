import { type ReactNode, useRef, useState } from 'react';
import { ApiError, type Decision, type StaffApplication } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import type { Entries } from '../../components/form.js';
import { counted } from '../../components/text.js';
import { api } from '../../data/api.js';
import { onScreen } from '../application/seen.js';
import { MessageField, reapplyAfterIn, ReapplyField } from '../dialog-fields.js';
import { Previewing } from '../rules/previewing.js';
import { BulkApproval } from './bulk-approval.js';
import { type BulkItem, BulkResults } from './bulk-results.js';

interface BulkRejectionProps {
  applications: StaffApplication[];
  onDecided(items: BulkItem[]): void;
  onClose(): void;
}

function BulkRejection({ applications, onDecided, onClose }: BulkRejectionProps): ReactNode {
  async function reject(entries: Entries): Promise<void> {
    const rejection = {
      kind: 'reject',
      reason: entries.text('reason'),
      reapplyAfter: reapplyAfterIn(entries),
    } as const;
    const results = await api.decisions.decideMany(
      applications.map((application) => ({ ...rejection, applicationId: application.id, ...onScreen(application) })),
      { followForMs: 0 },
    );
    // All rows share one reason, so a validation error is shown beside that field.
    const invalid = results.find(({ errorCode }) => errorCode === 'VALIDATION_ERROR');
    if (invalid) throw new ApiError({ ...invalid, errorCode: 'VALIDATION_ERROR' });
    onDecided(applications.map((application, index) => ({ application, result: results[index] })));
    // The results are already on screen. Throwing keeps the typed reason for a second try at the rows that failed.
    const failed = results.find(({ errorCode }) => errorCode);
    if (failed) throw new Error(failed.message);
  }

  const confirm = `Reject ${counted(applications.length, 'application')}`;
  return (
    <FormDialog
      title={`${confirm}?`}
      confirm={confirm}
      name="reject selected"
      danger
      onSubmit={reject}
      onClose={onClose}
      withFields
    >
      <MessageField
        name="reason"
        label="Reason"
        description="This is final. Each applicant gets this reason by mail, and can appeal if the policy allows that."
      />
      <ReapplyField />
    </FormDialog>
  );
}

interface BulkDecisionProps {
  kind: Decision['kind'];
  applications: StaffApplication[];
  onDecided(): void;
  onClose(): void;
}

/** Asks for one confirmation of all selected applications, and then shows each one's own result. */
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
