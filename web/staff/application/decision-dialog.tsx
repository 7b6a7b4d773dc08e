import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { joined, sentence } from '../../../domain/languages/message.js';
import { needsChange, Problems } from '../../answers/standing.js';
import { FormDialog } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { useUser } from '../../data/session.js';
import { MessageField, reapplyAfterIn, ReapplyField } from '../dialog-fields.js';
import { ApprovalDialog } from '../rules/approval-dialog.js';
import { approvalTurnOf } from '../rules/approvals.js';
import { Previewing } from '../rules/previewing.js';
import { decidingRuleOf } from '../rules/rule-name.js';
import type { Deciding, Question } from './deciding.js';

/** Both prefilled requests come from the catalog, so that the applicant reads them translated unless they are edited. */
function slugRequest(slug: string, freeSlugs: string[]): string {
  const offer = freeSlugs.length > 0 ? [sentence('server.request.freeSlugs', { slugs: freeSlugs.join(', ') })] : [];
  return joined(sentence('server.request.slug', { slug }), ...offer).message;
}

function titleOfConflict(latest: ApplicationDetail, userId: string): string {
  if (decidingRuleOf(latest)) return 'A rule decided first, so yours was not applied';
  return latest.status === 'pending' && approvalTurnOf(latest, userId) === 'given'
    ? 'Your approval counts once'
    : 'Someone else acted first, so yours was not applied';
}

interface DecisionDialogProps {
  question: Question;
  /** The application as the page last read it. After a conflict, it tells who acted first. */
  latest: ApplicationDetail;
  deciding: Deciding;
}

export function DecisionDialog({ question, latest, deciding }: DecisionDialogProps): ReactNode {
  const { kind, application, freeSlugs } = question;
  const name = <bdi>{application.businessName}</bdi>;
  const dialog = { conflictTitle: titleOfConflict(latest, useUser().id), onClose: () => deciding.dismiss(question) };

  if (kind === 'approve')
    return (
      <Previewing applications={[application]} onClose={dialog.onClose}>
        {([preview]) =>
          preview && (
            <ApprovalDialog
              {...dialog}
              preview={preview}
              applicantName={application.user.name}
              onSubmit={() => deciding.answer(question, { preview })}
            />
          )
        }
      </Previewing>
    );
  if (kind === 'reject') {
    return (
      <FormDialog
        {...dialog}
        title={<>Reject {name}?</>}
        confirm="Reject"
        danger
        onSubmit={(entries) =>
          deciding.answer(question, { text: entries.text('reason'), reapplyAfter: reapplyAfterIn(entries) })
        }
        withFields
      >
        <MessageField
          name="reason"
          label="Reason"
          description="This is final. The applicant gets the reason by mail, and can appeal if the policy allows that."
        />
        <ReapplyField />
      </FormDialog>
    );
  }
  const standardRequest = application.requirements.some(needsChange)
    ? sentence('server.request.points').message
    : undefined;
  return (
    <FormDialog
      {...dialog}
      title={<>Send {name} back</>}
      confirm="Send back"
      onSubmit={({ text }) => deciding.answer(question, { text: text('message') })}
      withFields
    >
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
      />
    </FormDialog>
  );
}
