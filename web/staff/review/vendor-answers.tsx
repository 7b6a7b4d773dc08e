import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import type { PolicyRequirement, StaffVendor } from '../../../client/index.js';
import { answerSectionsOf, isNeededLater, type VendorAnswer } from '../../answers/vendor-answers.js';
import { Panel } from '../../components/panel.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { ProposalChecksAndRules } from '../checks/vendor-checks.js';
import { AnswerSection, FileLink, fileName } from './answer-parts.js';
import { DocumentsDialog } from './documents-dialog.js';
import { acceptanceOf, firstApprovalOf } from './proposal-approvals.js';
import { type Review, type ReviewedAnswer, useReview, type Verdict } from './review.js';
import { AnswerRow, ProposalRow } from './vendor-rows.js';
import { VerdictDialog } from './verdict-dialog.js';

const confirmations: Partial<Record<Verdict, string>> = {
  accept: 'It is accepted.',
  reject: 'It is rejected, and the owners are told why.',
  request: 'The owners are asked for it.',
  waive: 'It is waived.',
};

const firstApprovalNoted = 'Your approval is noted. A colleague must give the second.';

type JudgedAnswer = VendorAnswer & Pick<ReviewedAnswer, 'acceptance'>;

function useVendorReview(vendor: StaffVendor): Review<JudgedAnswer> {
  const { id, revision, status, toSendAgain } = vendor;
  const { id: userId, may } = useUser();
  return useReview<JudgedAnswer>({
    revision,
    verdictsOn({ value, standing }) {
      const { key, proposal, due, state, type } = standing;
      if (!may.approve || status === 'closed') return {};
      const isAcceptable = !toSendAgain.includes(key);
      const hasApproved = firstApprovalOf(vendor, key)?.by === userId;
      if (proposal) return { accept: isAcceptable && !hasApproved, reject: true, waive: Boolean(due) };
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
      const isFinal = answer.acceptance?.turn !== 'first';
      if (kind === 'accept') await api.vendorRequirements.accept(id, key, { revision, state, isFinal });
      if (kind === 'reject') await api.vendorRequirements.reject(id, key, { revision, state, message, code });
      if (kind === 'waive') await api.vendorRequirements.waive(id, key, { revision, state, message });
      if (kind === 'request') await api.vendorRequirements.request(id, key, { message });
      toast.success(kind === 'accept' && !isFinal ? firstApprovalNoted : confirmations[kind]);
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
  const proposals = sections
    .flatMap(({ answers }) => answers)
    .filter(({ standing }) => standing.proposal)
    .map((answer) => ({ ...answer, acceptance: acceptanceOf(vendor, answer.field.key) }));

  const rowOf = (answer: JudgedAnswer): Parameters<typeof AnswerRow>[0] => ({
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
            <ProposalRow key={answer.field.key} {...rowOf(answer)} vendor={vendor} />
          ))}
        </Panel>
      )}
      {proposals.length > 0 && <ProposalChecksAndRules vendor={vendor} />}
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
