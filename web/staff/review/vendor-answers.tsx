import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import type { PolicyRequirement, StaffVendor } from '../../../client/index.js';
import { answerSectionsOf, isNeededLater, type VendorAnswer } from '../../answers/vendor-answers.js';
import { Panel } from '../../components/panel.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { AnswerSection, FileLink, fileName } from './answer-parts.js';
import { DocumentsDialog } from './documents-dialog.js';
import { type Review, useReview, type Verdict } from './review.js';
import { AnswerRow, ProposalRow } from './vendor-rows.js';
import { VerdictDialog } from './verdict-dialog.js';

const confirmations: Partial<Record<Verdict, string>> = {
  accept: 'It is accepted.',
  reject: 'It is rejected, and the owners are told why.',
  request: 'The owners are asked for it.',
  waive: 'It is waived.',
};

function useVendorReview({ id, revision, status, toSendAgain }: StaffVendor): Review<VendorAnswer> {
  const { may } = useUser();
  return useReview<VendorAnswer>({
    revision,
    verdictsOn({ value, standing }) {
      const { key, proposal, due, state, type } = standing;
      if (!may.approve || status === 'closed') return {};
      const isAcceptable = !toSendAgain.includes(key);
      if (proposal) return { accept: isAcceptable, reject: true, waive: Boolean(due) };
      if (isNeededLater(standing)) return { waive: true };
      const needsVendor = type === 'consent' || due?.cause === 'expiry' || due?.cause === 'policy';
      return {
        accept: isAcceptable && value !== null && state !== 'expired' && (due ? !needsVendor : state === 'waived'),
        request: true,
        reject: value !== null,
        waive: state !== 'waived',
      };
    },
    async send({ kind, answer, revision }, message, code) {
      const { key, state } = answer.standing;
      if (kind === 'accept') await api.vendorRequirements.accept(id, key, { revision, state });
      if (kind === 'reject') await api.vendorRequirements.reject(id, key, { revision, state, message, code });
      if (kind === 'waive') await api.vendorRequirements.waive(id, key, { revision, state, message });
      if (kind === 'request') await api.vendorRequirements.request(id, key, { message });
      toast.success(confirmations[kind]);
    },
    reveal: (key) => api.vendorRequirements.reveal(id, key),
  });
}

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
