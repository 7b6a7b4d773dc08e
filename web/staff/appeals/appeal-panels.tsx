import { Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Actor, StaffAppeal } from '../../../client/index.js';
import { AppealState, titleOf } from '../../appeals/states.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { Notice, Pill } from '../../components/notice.js';
import { Panel } from '../../components/panel.js';
import { ExternalLink, Hint, Quote } from '../../components/text.js';
import { ExactTime, Time } from '../../components/time.js';
import { describeFailure } from '../../data/errors.js';
import { useUser } from '../../data/session.js';
import { Attachments } from '../messages/attachments.js';
import { useAppeals, useIsAppealed } from './appeals-query.js';
import { DecideButton } from './decide-button.js';

const originals = { rejection: 'Rejected', suspension: 'Suspended', closing: 'Given notice' };

function Statement({
  what,
  by,
  at,
  text,
}: {
  what: string;
  by: Actor | null;
  at: string;
  text: string | null;
}): ReactNode {
  const kind = { user: '', apiKey: 'the API key ', rule: 'the rule ', check: 'the check ' }[by?.type ?? 'user'];
  return (
    <>
      <Hint>
        {what} {by ? `by ${kind}` : 'automatically'}
        <bdi>{by?.name}</bdi> <Time at={at} />
      </Hint>
      <Quote>{text}</Quote>
    </>
  );
}

export function AppealMark({ appeal }: { appeal: StaffAppeal }): ReactNode {
  return appeal.overdue ? <Pill tone="bad">Overdue</Pill> : <AppealState state={appeal.state} />;
}

function Deciding({ appeal }: { appeal: StaffAppeal }): ReactNode {
  const { may } = useUser();
  const { dueAt, against, whyNotYou, openDecisionId } = appeal;
  if (openDecisionId)
    return <Notice tone="info">A decision is stored and will be carried out. You need not wait here.</Notice>;
  return (
    <Group gap="xs">
      <Text flex="1 1 14rem">
        Due on <ExactTime at={dueAt} />. {against === 'closing' && 'The closing waits for it.'}{' '}
        {may.approve && whyNotYou}
      </Text>
      {!whyNotYou && <DecideButton kind="refuse" appeal={appeal} />}
      {!whyNotYou && <DecideButton kind="grant" appeal={appeal} />}
    </Group>
  );
}

/** `isOnNew` is for the page of the application that it opened. */
function AppealPanel({ appeal, isOnNew }: { appeal: StaffAppeal; isOnNew: boolean }): ReactNode {
  const { state, against, original, appellant, text, files, createdAt, endedAt, decidedBy, reason } = appeal;
  const action = (
    <Group gap="xs">
      {appeal.workflowUrl && <ExternalLink url={appeal.workflowUrl}>Its run</ExternalLink>}
      {appeal.newApplicationId && (
        <SmallLinkButton to={`/review/${isOnNew ? appeal.applicationId : appeal.newApplicationId}`}>
          {isOnNew ? 'Open the rejected application' : 'Open the new application'}
        </SmallLinkButton>
      )}
      <AppealMark appeal={appeal} />
    </Group>
  );
  return (
    <Panel title={isOnNew ? 'The appeal that opened this application' : titleOf(appeal)} action={action}>
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <Stack gap={6}>
            <Statement what={originals[against]} by={original.actor} at={original.at} text={original.reason} />
          </Stack>
          <Stack gap={6}>
            <Statement what="Appealed" by={appellant} at={createdAt} text={text} />
            <Attachments files={files} />
          </Stack>
        </SimpleGrid>
        {state === 'open' && <Deciding appeal={appeal} />}
        {decidedBy && endedAt && (
          <Statement what={state === 'granted' ? 'Granted' : 'Refused'} by={decidedBy} at={endedAt} text={reason} />
        )}
        {state === 'withdrawn' && <Hint>The seller withdrew it, or the decision no longer stands.</Hint>}
      </Stack>
    </Panel>
  );
}

/** They head the page of their application or vendor, so that all its evidence is at hand. */
export function AppealPanels({
  applicationId,
  ofVendor = false,
}: {
  applicationId: string;
  ofVendor?: boolean;
}): ReactNode {
  const { data = [], error } = useAppeals(applicationId);
  return (
    <>
      {error && (
        <Notice tone="warn" title="Its appeals could not be read">
          {describeFailure(error)}
        </Notice>
      )}
      {data
        .filter(({ vendorId }) => Boolean(vendorId) === ofVendor)
        .map((appeal) => (
          <AppealPanel key={appeal.id} appeal={appeal} isOnNew={appeal.newApplicationId === applicationId} />
        ))}
    </>
  );
}

/** For a dialog that undoes or replaces a decision. */
export function EndsAppeal({ applicationId, against }: Pick<StaffAppeal, 'applicationId' | 'against'>): ReactNode {
  const isOpen = useIsAppealed({ applicationId }, against);
  return (
    isOpen && <Notice tone="info">The open appeal against the {against} then ends, neither granted nor refused.</Notice>
  );
}
