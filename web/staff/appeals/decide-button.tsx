import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { DecisionPendingError, type StaffAppeal } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { readLocalDraft, writeLocalDraft } from '../../data/drafts.js';
import { describeFailure } from '../../data/errors.js';
import { useUser } from '../../data/session.js';
import { MessageField } from '../dialog-fields.js';

const effects = {
  grant: {
    rejection:
      'A new application opens with the same answers and files, under the policy in force. A person must then review and decide it: no rule does.',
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

/** After a 202 the reviewer is free to leave, so a refusal follows them in a toast, and the reason is kept until there is none. */
function decide(kind: Kind, { id, businessName }: StaffAppeal, reason: string, draft: string): Promise<unknown> {
  writeLocalDraft(draft, reason);
  return new Promise((resolve, reject) => {
    const onAccepted = (): void => {
      resolve(undefined);
      outcome.catch((error: unknown) => {
        if (!(error instanceof DecisionPendingError))
          toast.error(`${isolated(businessName)}: ${describeFailure(error)}`, { duration: 15_000 });
      });
    };
    const outcome = api.appeals[kind](id, { reason }, { onAccepted });
    outcome.then(() => resolve(writeLocalDraft(draft, undefined)), reject);
  });
}

function ReasonField({ draft }: { draft: string }): ReactNode {
  return (
    <MessageField
      name="reason"
      label="Reason"
      description="The seller gets it by mail, without your name."
      defaultValue={readLocalDraft<string>(draft)}
    />
  );
}

export function DecideButton({ kind, appeal }: { kind: Kind; appeal: StaffAppeal }): ReactNode {
  const draft = `${useUser().id}:${kind}:${appeal.id}`;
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
      onSubmit={({ text }) => decide(kind, appeal, text('reason'), draft)}
      withFields
    >
      <div>{effects[kind][appeal.against]}</div>
      <ReasonField draft={draft} />
    </DialogButton>
  );
}
