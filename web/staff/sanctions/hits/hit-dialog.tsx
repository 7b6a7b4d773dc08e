import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import type { StoredHit } from '../../../../client/index.js';
import { FormDialog } from '../../../components/dialog.js';
import type { Entries } from '../../../components/form.js';
import { Notice } from '../../../components/notice.js';
import { Loaded } from '../../../components/states.js';
import { api } from '../../../data/api.js';
import { Consequences } from '../../checks/check-dialog.js';
import { MessageField } from '../../dialog-fields.js';
import { consequencesOfConfirmation, consequencesOfDismissal } from './consequences.js';
import { readSeller } from './seller.js';

export const hitActions = {
  dismiss: { label: 'Dismiss', gives: 'dismissed', says: 'is not', consequencesOf: consequencesOfDismissal },
  confirm: { label: 'Confirm', gives: 'confirmed', says: 'is', consequencesOf: consequencesOfConfirmation },
} as const;
export type HitAction = keyof typeof hitActions;

interface HitDialogProps {
  /** As it was on screen when the dialog opened. The API refuses the decision if it has changed since. */
  hit: StoredHit;
  action: HitAction;
  onClose(): void;
}

export function HitDialog({ hit, action, onClose }: HitDialogProps): ReactNode {
  const { id, applicationId, party, name, state, decision, revision } = hit;
  const { label, gives, says, consequencesOf } = hitActions[action];
  const replaces = state === 'dismissed' || state === 'confirmed' ? state : null;
  // It polls, since a colleague who decides another hit of the seller can make this one the last.
  const seller = useQuery({
    queryKey: ['hit-seller', applicationId],
    queryFn: ({ signal }) => readSeller(applicationId, signal),
    refetchInterval: 4_000,
    gcTime: 0,
  });

  async function decide({ text }: Entries): Promise<void> {
    await api.sanctions[action](id, { reason: text('reason'), revision, replaces });
    toast.success(`The hit is ${gives}`);
  }

  return (
    <FormDialog
      title={`${label} this hit?`}
      size={540}
      confirm={`${label} hit`}
      name={`${action} hit ${id}`}
      conflictTitle="Your decision was not saved"
      danger={action === 'confirm'}
      disabled={!seller.data}
      onSubmit={decide}
      onClose={onClose}
      withFields
    >
      <div>
        You say that{' '}
        <b>
          <bdi>{party.name}</bdi>
        </b>{' '}
        {says} the listed{' '}
        <b>
          <bdi>{name}</bdi>
        </b>
        .
      </div>
      {replaces && decision && (
        <Notice tone="warn">
          This overturns the decision of <bdi>{decision.by.name}</bdi>, who {replaces} it.
        </Notice>
      )}
      <MessageField
        name="reason"
        label="Reason"
        description="What you compared. It stays with the hit and on the timeline."
        minRows={2}
      />
      <Loaded query={seller}>{(data) => <Consequences sentences={consequencesOf(hit, data)} />}</Loaded>
    </FormDialog>
  );
}
