import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { DecisionPendingError, type StaffAppeal } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeFailure } from '../../data/errors.js';
import { MessageField } from '../dialog-fields.js';

const effects = {
  grant: {
    rejection:
      'A new application opens with the same answers and files, under the policy in force. It is reviewed like any other, but no rule rejects it.',
    suspension:
      'The vendor is reinstated at once. If it is still past due, the policy may suspend it again after another grace period.',
    closing: 'The closing is called off.',
  },
  refuse: {
    rejection: 'The rejection stands, and cannot be appealed again.',
    suspension: 'The suspension stands, and cannot be appealed again.',
    closing: 'The closing goes ahead. If its notice has run out, the vendor closes at once and for good.',
  },
};

type Kind = keyof typeof effects;

/** After a 202 the reviewer is free to leave, so a refusal follows them in a toast. */
function decide(kind: Kind, { id, businessName }: StaffAppeal, reason: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onAccepted = (): void => {
      resolve(undefined);
      outcome.catch((error: unknown) => {
        if (!(error instanceof DecisionPendingError))
          toast.error(`${isolated(businessName)}: ${describeFailure(error)}`, { duration: 15_000 });
      });
    };
    const outcome = api.appeals[kind](id, { reason }, { onAccepted });
    outcome.then(resolve, reject);
  });
}

export function DecideButton({ kind, appeal }: { kind: Kind; appeal: StaffAppeal }): ReactNode {
  const verb = kind === 'grant' ? 'Grant' : 'Refuse';
  return (
    <DialogButton
      label={verb}
      title={
        <>
          {verb} the appeal of <bdi>{appeal.businessName}</bdi>?
        </>
      }
      confirm={`${verb} appeal`}
      name={`${kind} ${appeal.id}`}
      danger={kind === 'refuse'}
      onSubmit={({ text }) => decide(kind, appeal, text('reason'))}
      withFields
    >
      <div>{effects[kind][appeal.against]}</div>
      <MessageField name="reason" label="Reason" description="The seller gets it by mail, without your name." />
    </DialogButton>
  );
}
