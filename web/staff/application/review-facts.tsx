import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { Facts, Panel } from '../../components/panel.js';
import { ExternalLink } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { isErasedUser } from '../../data/erased.js';
import { useUser } from '../../data/session.js';
import { ErasureLink } from '../erased.js';
import { KeyHint } from '../shortcuts.js';
import type { Claim } from './claim.js';

function useHolder({ assigneeId, assigneeName }: ApplicationDetail): string {
  return assigneeId === useUser().id ? 'You' : assigneeId ? (assigneeName ?? 'A former colleague') : 'Nobody';
}

function ClaimButton({ claim }: { claim: Claim }): ReactNode {
  return (
    <SmallButton px="xs" loading={claim.busy} onClick={claim.toggle} aria-keyshortcuts="c">
      {claim.label}
      <KeyHint>C</KeyHint>
    </SmallButton>
  );
}

/** Shows the claim at the top, since the answers push the review's panel out of sight and work could be done twice. */
export function ClaimLine({ application, claim }: { application: ApplicationDetail; claim?: Claim }): ReactNode {
  const { user, status, assigneeId, createdAt, reviewedBy } = application;
  const holder = useHolder(application);
  return (
    <Group component="span" gap="4px 12px">
      <span>
        <bdi>{user.name}</bdi> {reviewedBy === 'import' ? 'was imported' : 'applied'} <Time at={createdAt} />
        {status === 'pending' && assigneeId && (
          <>
            {' · Claimed by '}
            <Text component="bdi" c="var(--info)" fw={500}>
              {holder}
            </Text>
          </>
        )}
      </span>
      {claim && <ClaimButton claim={claim} />}
    </Group>
  );
}

export function ReviewFacts({ application, claim }: { application: ApplicationDetail; claim?: Claim }): ReactNode {
  const { user, status, createdAt, dueAt, overdue, revision, workflowUrl } = application;
  const holder = useHolder(application);
  return (
    <Panel title="Review" action={claim && <ClaimButton claim={claim} />}>
      <Facts
        facts={{
          Applicant: (
            <Stack gap={0} align="flex-start">
              <bdi>{user.name}</bdi>
              {!isErasedUser(user) && (
                <>
                  {' '}
                  <Text c="dimmed">
                    <bdi>{user.email}</bdi>
                  </Text>
                  <Text size="xs" c={user.emailVerified ? 'var(--good)' : 'var(--warn)'}>
                    {user.emailVerified ? 'Email verified' : 'Email not verified'}
                  </Text>
                </>
              )}
              <ErasureLink user={user} />
            </Stack>
          ),
          'Claimed by': status === 'pending' && <bdi>{holder}</bdi>,
          Submitted: <Time at={createdAt} />,
          Due: dueAt && (
            <Text c={overdue ? 'var(--bad)' : undefined}>
              <Time at={dueAt} />
            </Text>
          ),
          Revision: revision,
          Workflow: workflowUrl && <ExternalLink url={workflowUrl}>Open the run in Temporal</ExternalLink>,
        }}
      />
    </Panel>
  );
}
