import type { ReactNode } from 'react';
import { needsChange, Problems } from '../../answers/standing.js';
import { FormDialog } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { MessageField } from '../message-field.js';
import { reapplyAfterIn, ReapplyField } from '../reapply-field.js';
import { ApprovalDialog } from '../rules/approval-dialog.js';
import type { Deciding, Question } from './deciding.js';

function slugRequest(slug: string, freeSlugs: string[]): string {
  const offer = freeSlugs.length > 0 ? ` These are free at the moment: ${freeSlugs.join(', ')}.` : '';
  return `Another vendor already has the shop address "${slug}". Please choose a different one.${offer}`;
}

export function DecisionDialog({ question, deciding }: { question: Question; deciding: Deciding }): ReactNode {
  const { kind, application, freeSlugs } = question;
  const name = <bdi>{application.businessName}</bdi>;
  const standardRequest = application.requirements.some(needsChange)
    ? 'Please see to the points listed here.'
    : undefined;
  const onClose = (): void => deciding.dismiss(question);

  if (kind === 'approve')
    return <ApprovalDialog application={application} onSubmit={() => deciding.answer(question)} onClose={onClose} />;
  if (kind === 'reject') {
    return (
      <FormDialog
        title={<>Reject {name}?</>}
        confirm="Reject"
        danger
        onSubmit={(entries) =>
          deciding.answer(question, { text: entries.text('reason'), reapplyAfter: reapplyAfterIn(entries) })
        }
        onClose={onClose}
      >
        {(errors) => (
          <>
            <MessageField
              name="reason"
              label="Reason"
              description="This is final. The applicant gets the reason by mail."
              error={errors.reason}
            />
            <ReapplyField error={errors.reapplyAfter} />
          </>
        )}
      </FormDialog>
    );
  }
  return (
    <FormDialog
      title={<>Send {name} back</>}
      confirm="Send back"
      onSubmit={({ text }) => deciding.answer(question, { text: text('message') })}
      onClose={onClose}
    >
      {(errors) => (
        <>
          {freeSlugs && (
            <Notice tone="warn" title="The slug is taken">
              It cannot be approved until the applicant picks another.
            </Notice>
          )}
          <Problems requirements={application.requirements} />
          <MessageField
            name="message"
            label="What should change?"
            description={`The applicant gets this by mail. The review clock stops until they answer.${application.approvals.length > 0 ? ' The first approval ends.' : ''}`}
            defaultValue={freeSlugs ? slugRequest(application.slug, freeSlugs) : standardRequest}
            error={errors.message}
          />
        </>
      )}
    </FormDialog>
  );
}
