import { Anchor, Button, CloseButton, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { Link } from 'react-router';
import {
  ApiError,
  type Decision,
  type DecisionRequest,
  type DecisionResult,
  type StaffApplication,
} from '../../../client/index.js';
import { Dialog, FormDialog } from '../../components/dialog.js';
import type { Entries } from '../../components/form.js';
import { Pill } from '../../components/notice.js';
import { Row } from '../../components/row.js';
import { counted, OneLine } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeFailure } from '../../data/errors.js';
import { useUser } from '../../data/session.js';
import { ApplicationStatus } from '../application-status.js';
import { MessageField } from '../message-field.js';
import { reapplyAfterIn, ReapplyField } from '../reapply-field.js';
import { approvalTurnOf } from '../rules/approvals.js';
import { KeyHint } from '../shortcuts.js';
import { BulkApproval } from './bulk-approval.js';

interface SelectionBarProps {
  count: number;
  onDecide(kind: Decision['kind']): void;
  onClear(): void;
}

export function SelectionBar({ count, onDecide, onClear }: SelectionBarProps): ReactNode {
  return (
    <Group className="panel selection-bar" gap="xs" role="group" aria-label="Selection">
      <Text fw={500} px={4} role="status">
        {count} selected
      </Text>
      <Button size="xs" variant="default" onClick={() => onDecide('reject')}>
        Reject<KeyHint>R</KeyHint>
      </Button>
      <Button size="xs" onClick={() => onDecide('approve')}>
        Approve<KeyHint>A</KeyHint>
      </Button>
      <CloseButton aria-label="Clear the selection" onClick={onClear} />
    </Group>
  );
}

function ResultRow({ application, result }: { application: StaffApplication; result: DecisionResult }): ReactNode {
  const accepted = result.statusCode === 202;
  const followed = useQuery({
    queryKey: ['decision', result.decisionId],
    queryFn: ({ signal }) => api.decisions.follow(result.decisionId ?? '', { signal, followForMs: Infinity }),
    enabled: accepted,
    staleTime: 'static',
  });
  const decided = accepted ? followed.data : result.data;
  const failure = accepted ? followed.error && describeFailure(followed.error) : result.errorCode && result.message;
  const link = (
    <Anchor component={Link} to={`/review/${application.id}`} c="inherit" inherit>
      <OneLine>{application.businessName}</OneLine>
    </Anchor>
  );
  if (decided?.status === 'pending')
    return (
      <Row title={link} detail="It stays pending until a colleague gives the second.">
        <Pill tone="info">First approval</Pill>
      </Row>
    );
  return (
    <Row title={link} detail={failure}>
      {decided ? (
        <ApplicationStatus application={decided} />
      ) : (
        <Pill tone={failure ? 'warn' : 'info'}>{failure ? 'Not applied' : 'In progress'}</Pill>
      )}
    </Row>
  );
}

interface BulkDecisionProps {
  kind: Decision['kind'];
  applications: StaffApplication[];
  onDecided(): void;
  onClose(): void;
}

/** Asks once, and then shows each application's own result. */
export function BulkDecision({ kind, applications: selected, onDecided, onClose }: BulkDecisionProps): ReactNode {
  const user = useUser();
  const applications = selected.filter((each) => kind === 'reject' || approvalTurnOf(each, user.id) !== 'given');
  const [results, setResults] = useState<DecisionResult[]>();
  const answered = useRef(false);

  async function decide(entries: Entries): Promise<void> {
    const verdict =
      kind === 'reject' ? { kind, reason: entries.text('reason'), reapplyAfter: reapplyAfterIn(entries) } : { kind };
    const requests = applications.map(({ id, revision }): DecisionRequest => ({
      ...verdict,
      applicationId: id,
      revision,
    }));
    const answers = await api.decisions.decideMany(requests, { followForMs: 0 });
    // They share one reason, so a fault in it belongs beside the field.
    const invalid = answers.find(({ errorCode }) => errorCode === 'VALIDATION_ERROR');
    if (invalid) throw new ApiError({ ...invalid, errorCode: 'VALIDATION_ERROR' });
    answered.current = true;
    setResults(answers);
    onDecided();
  }

  if (results) {
    return (
      <Dialog title="Results" onClose={onClose}>
        <ul className="rows panel">
          {applications.map((application, index) => (
            <ResultRow key={application.id} application={application} result={results[index] as DecisionResult} />
          ))}
        </ul>
        <Group justify="flex-end" mt="md">
          <Button onClick={onClose} data-autofocus>
            Done
          </Button>
        </Group>
      </Dialog>
    );
  }
  const confirm = `${kind === 'approve' ? 'Approve' : 'Reject'} ${counted(applications.length, 'application')}`;
  return (
    <FormDialog
      title={`${confirm}?`}
      confirm={confirm}
      danger={kind === 'reject'}
      onSubmit={decide}
      onClose={() => answered.current || onClose()}
    >
      {kind === 'approve' ? (
        <BulkApproval applications={selected} />
      ) : (
        (errors) => (
          <>
            <MessageField
              name="reason"
              label="Reason"
              description="This is final. Each applicant gets this reason by mail."
              error={errors.reason}
            />
            <ReapplyField error={errors.reapplyAfter} />
          </>
        )
      )}
    </FormDialog>
  );
}
