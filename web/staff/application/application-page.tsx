import { Button, Group, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { BusinessFacts } from '../../components/business.js';
import { IconButton } from '../../components/buttons.js';
import { BackLink, Page } from '../../components/page.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { Hint } from '../../components/text.js';
import { isErased } from '../../data/erased.js';
import { useUser } from '../../data/session.js';
import { AppealPanels } from '../appeals/appeal-panels.js';
import { ApplicationStatus } from '../application-status.js';
import { ErasedNotice } from '../erased.js';
import { Flags } from '../flags/flags.js';
import { counterpartsOf } from '../flags/matches.js';
import { SideBySide } from '../flags/side-by-side.js';
import { Conversation, UnansweredNotice } from '../messages/conversation.js';
import { blockersOf } from '../review/blockers.js';
import { useApplicationReview } from '../review/application-review.js';
import { ApplicationAnswers } from '../review/application-answers.js';
import { approvalTurnOf } from '../rules/approvals.js';
import { ChecksAndRules } from '../rules/checks-and-rules.js';
import { OtherHits } from '../sanctions/hits/other-hits.js';
import { SellerHits } from '../sanctions/hits/seller-hits.js';
import { KeyHint, type Shortcut, Shortcuts } from '../shortcuts.js';
import { Timeline } from '../timeline/timeline.js';
import { type ApplicationWithTimeline, applicationQuery } from './application-query.js';
import { LatestChanges } from './changes.js';
import { useClaim } from './claim.js';
import { useDeciding, type ReviewAction } from './deciding.js';
import { DecisionDialog } from './decision-dialog.js';
import { staffLabels } from './labels.js';
import { NoteForm } from './note-form.js';
import { type QueueNavigation, useQueueNavigation } from './queue-navigation.js';
import { ClaimLine, ReviewFacts } from './review-facts.js';
import { StatusNotices } from './status-notices.js';

const reviewActions: { kind: ReviewAction; label: string; key: string }[] = [
  { kind: 'sendBack', label: 'Request changes', key: 's' },
  { kind: 'reject', label: 'Reject', key: 'r' },
  { kind: 'approve', label: 'Approve', key: 'a' },
];

function QueueNavigationBar({
  navigation,
  shortcuts,
}: {
  navigation: QueueNavigation;
  shortcuts: (Shortcut | false)[];
}): ReactNode {
  const navigate = useNavigate();
  const { queue, position, previous, next } = navigation;
  return (
    <Group gap={6} mb={-4}>
      <BackLink to={queue}>Queue</BackLink>
      <Hint ml="auto" mr={4}>
        {position}
      </Hint>
      <IconButton icon={ChevronUp} label="Previous application" onClick={previous} />
      <IconButton icon={ChevronDown} label="Next application" onClick={next} />
      <Shortcuts
        shortcuts={[
          ...shortcuts,
          { keys: ['j', 'k'], does: 'Next or previous application', run: (index) => [next, previous][index]?.() },
          { keys: ['q'], does: 'Back to the queue', run: () => void navigate(queue) },
        ]}
      />
    </Group>
  );
}

function Review({ details, navigation }: { details: ApplicationWithTimeline; navigation: QueueNavigation }): ReactNode {
  const { application, timeline } = details;
  const { id: userId, may } = useUser();
  const deciding = useDeciding(application, navigation.moveOn);
  const claim = useClaim(application);
  const note = useRef<HTMLTextAreaElement>(null);
  const decidable = may.approve && application.status === 'pending' && !application.openDecisionId;
  const review = useApplicationReview(application, decidable);
  const blocked = blockersOf(application).length > 0;
  const [comparing, setComparing] = useState(false);
  const counterparts = counterpartsOf(application, application.flags);
  const compare = counterparts.length > 0 ? () => setComparing(true) : undefined;
  const isBanned = application.flags.some(({ code }) => code === 'applicant_banned');
  const possible = {
    approve: !isBanned && approvalTurnOf(application, userId) !== 'given',
    reject: true,
    sendBack: application.awaiting === 'reviewer',
  };
  const offered = reviewActions.filter(({ kind }) => decidable && possible[kind]);
  const ask = (kind: ReviewAction): void => (kind === 'approve' && blocked ? review.showBlocker() : deciding.ask(kind));
  const erased = isErased(application);
  const takesNotes = may.approve && !erased;
  const shortcuts = [
    ...offered.toReversed().map(({ kind, label, key }) => ({ keys: [key], does: label, run: () => ask(kind) })),
    ...(erased ? [] : review.shortcuts),
    compare !== undefined && { keys: ['m'], does: 'Compare with what it matches', run: compare },
    claim !== undefined && { keys: ['c'], does: claim.label, run: claim.toggle },
    takesNotes && { keys: ['n'], does: 'Write a note', run: () => note.current?.focus() },
    may.approve && { keys: ['Ctrl Enter'], does: 'Send a reason, a message or a note' },
  ];

  const hasAnswers = application.requirements.length > 0 && !erased;
  const business = (
    <>
      <Panel title="Details">
        <BusinessFacts business={application} labels={staffLabels} />
      </Panel>
      <LatestChanges details={details} />
      <ChecksAndRules application={application} answerable={decidable} />
    </>
  );
  const history = (
    <Stack>
      <Conversation applicationId={application.id} isErased={erased} />
      <Panel title="Timeline">
        <Stack>
          <Timeline entries={timeline} />
          {takesNotes && <NoteForm applicationId={application.id} ref={note} />}
        </Stack>
      </Panel>
    </Stack>
  );

  return (
    <Page
      title={application.businessName}
      status={<ApplicationStatus {...application} />}
      lead={hasAnswers && <ClaimLine application={application} claim={claim} />}
      above={<QueueNavigationBar navigation={navigation} shortcuts={shortcuts} />}
      actions={
        offered.length > 0 &&
        offered.map(({ kind, label, key }) => (
          <Button
            key={kind}
            variant={kind === (blocked ? 'sendBack' : 'approve') ? 'filled' : 'default'}
            disabled={kind === 'approve' && blocked}
            px="sm"
            aria-keyshortcuts={key}
            onClick={() => deciding.ask(kind)}
          >
            {label}
            <KeyHint>{key.toUpperCase()}</KeyHint>
          </Button>
        ))
      }
    >
      <StatusNotices details={details} />
      <AppealPanels applicationId={application.id} />
      <UnansweredNotice applicationId={application.id} />
      <Flags
        application={application}
        onSlugTaken={decidable && application.awaiting === 'reviewer' ? deciding.askForAnotherSlug : undefined}
        onCompare={compare}
      />
      <SellerHits applicationId={application.id} checks={application.checks} />
      <OtherHits application={application} />
      {hasAnswers ? (
        <>
          <ApplicationAnswers details={details} review={review}>
            {business}
          </ApplicationAnswers>
          <div className="with-aside">
            {history}
            <ReviewFacts application={application} />
          </div>
        </>
      ) : (
        <div className="with-aside">
          <Stack>{erased ? <ErasedNotice what="application" /> : business}</Stack>
          <ReviewFacts application={application} claim={claim} />
          {history}
        </div>
      )}
      {comparing && (
        <SideBySide application={application} counterparts={counterparts} onClose={() => setComparing(false)} />
      )}
      {deciding.question && (
        <DecisionDialog
          key={deciding.question.kind}
          question={deciding.question}
          latest={application}
          deciding={deciding}
        />
      )}
    </Page>
  );
}

function Application({ id }: { id: string }): ReactNode {
  const navigation = useQueueNavigation(id);
  return (
    <Loaded query={useQuery(applicationQuery(id))}>
      {(details) => <Review details={details} navigation={navigation} />}
    </Loaded>
  );
}

export function ApplicationPage(): ReactNode {
  const { id = '' } = useParams();
  return <Application key={id} id={id} />;
}
