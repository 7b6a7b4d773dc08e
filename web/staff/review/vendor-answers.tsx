import { type ReactNode, useState } from 'react';
import type { PolicyRequirement, StaffVendor } from '../../../client/index.js';
import { answerSectionsOf, type VendorAnswer } from '../../answers/vendor-answers.js';
import { Panel } from '../../components/panel.js';
import { useUser } from '../../data/session.js';
import { AnswerSection, FileLink, fileName } from './answer-parts.js';
import { DocumentsDialog } from './documents-dialog.js';
import { useVendorReview } from './vendor-review.js';
import { AnswerRow, ProposalRow } from './vendor-rows.js';
import { VerdictDialog } from './verdict-dialog.js';

interface VendorAnswersProps {
  vendor: StaffVendor;
  form: PolicyRequirement[];
  /** Shown between the proposals and the answers in force. */
  children: ReactNode;
}

export function VendorAnswers({ vendor, form, children }: VendorAnswersProps): ReactNode {
  const { may } = useUser();
  const { dialog, shown, actionsOf } = useVendorReview(vendor);
  const [opened, setOpened] = useState<{ answer: VendorAnswer; firstId: string }>();
  const sections = answerSectionsOf(vendor, form);
  const proposals = sections.flatMap(({ answers }) => answers).filter(({ standing }) => standing.proposal);

  const rowOf = (answer: VendorAnswer): Parameters<typeof AnswerRow>[0] => ({
    answer: shown(answer),
    actions: actionsOf(shown(answer)),
    showFile(id) {
      const name = fileName(vendor.files, id);
      return may.approve ? (
        <FileLink name={name} onClick={() => setOpened({ answer, firstId: id })} />
      ) : (
        <bdi>{name}</bdi>
      );
    },
  });

  return (
    <>
      {proposals.length > 0 && (
        <Panel title="Proposed changes" rows>
          {proposals.map((answer) => (
            <ProposalRow key={answer.field.key} {...rowOf(answer)} members={vendor.members} />
          ))}
        </Panel>
      )}
      {children}
      <Panel title="Answers in force" flush>
        {sections.map(({ id, title, answers }, index) => (
          <AnswerSection key={id} title={index > 0 && title}>
            {answers.map((answer) => (
              <AnswerRow key={answer.field.key} {...rowOf(answer)} />
            ))}
          </AnswerSection>
        ))}
      </Panel>
      {dialog && <VerdictDialog {...dialog} files={vendor.files} />}
      {opened && <DocumentsDialog {...opened} files={vendor.files} onClose={() => setOpened(undefined)} />}
    </>
  );
}
