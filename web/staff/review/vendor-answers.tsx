import { Anchor, Title } from '@mantine/core';
import { FileText } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import type { PolicyRequirement, StaffVendor } from '../../../client/index.js';
import { answerSectionsOf, type VendorAnswer } from '../../answers/vendor-answers.js';
import { Panel } from '../../components/panel.js';
import { useUser } from '../../data/session.js';
import { DocumentsDialog } from './documents-dialog.js';
import { useJudging } from './vendor-review.js';
import { AnswerRow, ProposalRow } from './vendor-rows.js';
import { VerdictDialog } from './vendor-verdict-dialog.js';

interface RequirementsProps {
  vendor: StaffVendor;
  form: PolicyRequirement[];
  /** Stands between the proposals and the answers in force. */
  children: ReactNode;
}

export function Requirements({ vendor, form, children }: RequirementsProps): ReactNode {
  const { may } = useUser();
  const judging = useJudging(vendor);
  const { question, shown } = judging;
  const [opened, setOpened] = useState<{ answer: VendorAnswer; firstId: string }>();
  const sections = answerSectionsOf(vendor, form);
  const proposals = sections.flatMap(({ answers }) => answers).filter(({ standing }) => standing.proposal);

  const nameFile = (id: string): ReactNode => (
    <bdi>{vendor.files.find((file) => file.id === id)?.name ?? 'A file'}</bdi>
  );
  const linkFile = (answer: VendorAnswer, id: string): ReactNode => (
    <Anchor component="button" className="file-link" onClick={() => setOpened({ answer, firstId: id })}>
      <FileText size={14} />
      {nameFile(id)}
    </Anchor>
  );
  const rowOf = (answer: VendorAnswer): Parameters<typeof AnswerRow>[0] => ({
    ...{ answer: shown(answer), judging },
    showFile: (id) => (may.approve ? linkFile(answer, id) : nameFile(id)),
  });

  return (
    <>
      {proposals.length > 0 && (
        <Panel title="Proposed changes" flush>
          <ul className="rows">
            {proposals.map((answer) => (
              <ProposalRow key={answer.field.key} {...rowOf(answer)} members={vendor.members} />
            ))}
          </ul>
        </Panel>
      )}
      {children}
      <Panel title="Answers in force" flush>
        {sections.map(({ id, title, answers }, index) => (
          <Fragment key={id}>
            {index > 0 && (
              <Title order={3} className="section-title">
                <bdi>{title}</bdi>
              </Title>
            )}
            <ul className="rows">
              {answers.map((answer) => (
                <AnswerRow key={answer.field.key} {...rowOf(answer)} />
              ))}
            </ul>
          </Fragment>
        ))}
      </Panel>
      {question && <VerdictDialog question={question} judging={judging} nameFile={nameFile} />}
      {opened && <DocumentsDialog {...opened} files={vendor.files} onClose={() => setOpened(undefined)} />}
    </>
  );
}
