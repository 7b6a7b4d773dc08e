import { Anchor, Button, Group, Text } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { DecisionResult, StaffApplication } from '../../../client/index.js';
import { Dialog } from '../../components/dialog.js';
import { Pill, type Tone } from '../../components/notice.js';
import { Row } from '../../components/panel.js';
import { OneLine } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeFailure } from '../../data/errors.js';

/** What became of one selected row. Without a `result`, it was left out. */
export interface BulkItem {
  application: StaffApplication;
  result?: DecisionResult;
  whyLeftOut?: string;
}

/** Results are listed in this order, so that those which need the reviewer come first. */
const outcomes = {
  failed: { label: 'Not applied', tone: 'bad' },
  leftOut: { label: 'Left out', tone: 'warn' },
  inProgress: { label: 'In progress', tone: 'info' },
  firstApproval: { label: 'First approval', tone: 'info' },
  approved: { label: 'Approved', tone: 'good' },
  rejected: { label: 'Rejected', tone: 'neutral' },
} satisfies Record<string, { label: string; tone: Tone }>;

interface Outcome {
  name: keyof typeof outcomes;
  detail?: string;
}

interface Followed {
  data?: StaffApplication;
  error: Error | null;
}

function outcomeOf({ result, whyLeftOut }: BulkItem, followed?: Followed): Outcome {
  if (!result) return { name: 'leftOut', detail: whyLeftOut };
  if (result.errorCode) return { name: 'failed', detail: result.message };
  if (followed?.error) return { name: 'failed', detail: describeFailure(followed.error) };
  const status = (result.statusCode === 202 ? followed?.data : result.data)?.status;
  if (status === 'pending')
    return { name: 'firstApproval', detail: 'It stays pending until a colleague gives the second.' };
  return { name: status === 'approved' || status === 'rejected' ? status : 'inProgress' };
}

export function BulkResults({ items, onClose }: { items: BulkItem[]; onClose(): void }): ReactNode {
  const followed = useQueries({
    queries: items.map(({ application, result }) => ({
      queryKey: ['decision', application.id, result?.decisionId],
      queryFn: ({ signal }) => api.decisions.follow(result?.decisionId ?? '', { signal, followForMs: Infinity }),
      enabled: result?.statusCode === 202,
      staleTime: 'static' as const,
    })),
  });
  const rows = items.map((item, index) => ({ ...item.application, ...outcomeOf(item, followed[index]) }));
  const groups = Object.entries(outcomes)
    .map(([name, display]) => ({ ...display, rows: rows.filter((row) => row.name === name) }))
    .filter((group) => group.rows.length > 0);
  return (
    <Dialog title="Results" onClose={onClose}>
      <Text role="status" mb="sm">
        Of {items.length} selected:{' '}
        {groups.map(({ label, rows }) => `${rows.length} ${label.toLowerCase()}`).join(', ')}.
      </Text>
      <ul className="rows panel">
        {groups.flatMap(({ label, tone, rows }) =>
          rows.map(({ id, businessName, detail }) => (
            <Row
              key={id}
              title={
                <Anchor component={Link} to={`/review/${id}`} c="inherit" inherit>
                  <OneLine>{businessName}</OneLine>
                </Anchor>
              }
              detail={detail}
            >
              <Pill tone={tone}>{label}</Pill>
            </Row>
          )),
        )}
      </ul>
      <Group justify="flex-end" mt="md">
        <Button onClick={onClose} data-autofocus>
          Done
        </Button>
      </Group>
    </Dialog>
  );
}
