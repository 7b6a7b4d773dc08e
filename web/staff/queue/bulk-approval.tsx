import { Checkbox, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ApprovalPreview } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import { Row } from '../../components/panel.js';
import { counted, OneLine } from '../../components/text.js';
import { api } from '../../data/api.js';
import { asPreviewed } from '../application/seen.js';
import { Concerns } from '../rules/approval-dialog.js';
import type { BulkItem } from './bulk-results.js';

function consequencesOf(previews: ApprovalPreview[], canInclude: boolean): string {
  const first = previews.filter(({ isFinal }) => !isFinal).length;
  const final =
    'Each becomes a vendor, answers that nobody has judged are accepted, and its applicant gets a welcome mail.';
  if (previews.length === 0)
    return canInclude ? 'Nothing is approved unless you include it.' : 'None of them can be approved here.';
  if (first === 0) return `This is final. ${final}`;
  const firsts = `For ${first} of them, yours is the first of two approvals, and a colleague must give the second.`;
  return first < previews.length ? `${firsts} For the rest it is final. ${final}` : firsts;
}

function Rows({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  return (
    children.length > 0 && (
      <div>
        <Text fw={600} mb={6}>
          {title}
        </Text>
        <ul className="rows panel">{children}</ul>
      </div>
    )
  );
}

function refusedRow({ application: { id, businessName }, refusal, bulkRefusal }: ApprovalPreview): ReactNode {
  return <Row key={id} title={<OneLine>{businessName}</OneLine>} below={<div>{refusal ?? bulkRefusal}</div>} />;
}

interface BulkApprovalProps {
  previews: ApprovalPreview[];
  onDecided(items: BulkItem[]): void;
  onClose(): void;
}

/** A row with a concern is left out, unless the reviewer includes it. */
export function BulkApproval({ previews, onDecided, onClose }: BulkApprovalProps): ReactNode {
  const [includedIds, setIncludedIds] = useState<string[]>([]);
  const refused = previews.filter(({ refusal }) => refusal !== null);
  const uncleared = previews.filter(({ refusal, bulkRefusal }) => refusal === null && bulkRefusal !== null);
  const allowed = previews.filter(({ refusal, bulkRefusal }) => refusal === null && bulkRefusal === null);
  const doubtful = allowed.filter(({ concerns }) => concerns.length > 0);
  const chosen = allowed.filter(
    ({ application, concerns }) => concerns.length === 0 || includedIds.includes(application.id),
  );

  async function approve(): Promise<void> {
    const results = await api.decisions.decideMany(
      chosen.map((preview) => ({ kind: 'approve', applicationId: preview.application.id, ...asPreviewed(preview) })),
      { followForMs: 0 },
    );
    onDecided(
      previews.map(({ application, refusal, bulkRefusal, concerns }) => ({
        application,
        result: results.find(({ applicationId }) => applicationId === application.id),
        whyLeftOut: refusal ?? bulkRefusal ?? concerns.map(({ message }) => message).join(' '),
      })),
    );
  }

  const confirm = `Approve ${counted(chosen.length, 'application')}`;
  return (
    <FormDialog
      title={
        chosen.length === previews.length
          ? `${confirm}?`
          : `Approve ${chosen.length} of ${counted(previews.length, 'application')}?`
      }
      size={560}
      confirm={confirm}
      disabled={chosen.length === 0}
      onSubmit={approve}
      onClose={onClose}
    >
      <Stack>
        <div>{consequencesOf(chosen, doubtful.length > 0)}</div>
        <Checkbox.Group value={includedIds} onChange={setIncludedIds}>
          <Rows title="Left out, unless you include them">
            {doubtful.map(({ application: { id, businessName }, concerns }) => (
              <Row key={id} title={<OneLine>{businessName}</OneLine>} below={<Concerns concerns={concerns} />}>
                <Checkbox value={id} label="Include" aria-label={`Include ${businessName}`} />
              </Row>
            ))}
          </Rows>
        </Checkbox.Group>
        <Rows title="Left out, since sanctions screening has not cleared them">{uncleared.map(refusedRow)}</Rows>
        <Rows title="Left out, since you cannot approve them">{refused.map(refusedRow)}</Rows>
      </Stack>
    </FormDialog>
  );
}
