import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'react-router';
import type { StaffVendor, VendorDetail } from '../../../client/index.js';
import { dayOf } from '../../answers/answer.js';
import { formQuery } from '../../answers/form.js';
import { lastValidDay } from '../../answers/vendor-answers.js';
import { BusinessFacts } from '../../components/business.js';
import { LinkButton, SmallButton } from '../../components/buttons.js';
import { Notice, Pill } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Fact, Facts, Panel, Row } from '../../components/panel.js';
import { Loaded, StaleNotice } from '../../components/states.js';
import { ExternalLink, Hint, OneLine, Prose } from '../../components/text.js';
import { ExactTime, Time } from '../../components/time.js';
import { VendorStanding, VendorStatus } from '../../components/vendor-status.js';
import { api } from '../../data/api.js';
import { isErased } from '../../data/erased.js';
import { useUser } from '../../data/session.js';
import { highestRole, roleName } from '../../vendor/team-roles.js';
import { AppealPanels } from '../appeals/appeal-panels.js';
import { staffLabels } from '../application/labels.js';
import { VendorChecks } from '../checks/vendor-checks.js';
import { listRefreshMs } from '../counts.js';
import { ErasedNotice, ErasureLink } from '../erased.js';
import { Flags } from '../flags/flags.js';
import { Conversation, UnansweredNotice } from '../messages/conversation.js';
import { Timeline } from '../timeline/timeline.js';
import { VendorAnswers } from '../review/vendor-answers.js';
import { SellerHits } from '../sanctions/hits/seller-hits.js';
import { HoldMark, HoldNotice } from './hold.js';
import { VendorActions } from './vendor-actions.js';
import { VendorNotices } from './vendor-notices.js';
import { useVendor } from './vendor-query.js';

type Props = { vendor: StaffVendor };

/** An import approves without a reviewer, so the vendor's page shows the flags of its application. */
function ImportFlags({ applicationId }: { applicationId: string }): ReactNode {
  const { data: application } = useQuery({
    queryKey: ['vendor-application', applicationId],
    queryFn: ({ signal }) => api.review.get(applicationId, { signal }),
  });
  return application?.reviewedBy === 'import' && <Flags application={application} />;
}

function Verification({ vendor }: Props): ReactNode {
  const { externalId, policyVersion, deadline, workflowUrl } = vendor;
  return (
    <Panel title="Verification">
      <Facts
        facts={{
          'External id': externalId && <bdi>{externalId}</bdi>,
          Policy: policyVersion === 0 ? 'None' : `Version ${policyVersion}`,
          'Next deadline': deadline && <ExactTime at={deadline} />,
          'First expiry': dayOf(lastValidDay(vendor)),
          Workflow: workflowUrl && <ExternalLink url={workflowUrl}>Open the run in Temporal</ExternalLink>,
        }}
      />
    </Panel>
  );
}

function Members({ members }: Pick<VendorDetail, 'members'>): ReactNode {
  return (
    <Panel title="Members" flush={members.length > 0}>
      {members.length === 0 && 'Nobody is left on its team.'}
      <ul className="rows">
        {members.map(({ userId, name, email, role, joinedAt }) => (
          <Row
            key={userId}
            title={<OneLine>{name}</OneLine>}
            detail={
              <>
                <bdi>{email}</bdi> · joined <Time at={joinedAt} />
              </>
            }
          >
            <Pill tone="neutral">{roleName(highestRole(role))}</Pill>
            <ErasureLink user={{ id: userId, name, email }} />
          </Row>
        ))}
      </ul>
    </Panel>
  );
}

function Disclosure({ id }: { id: string }): ReactNode {
  const query = useQuery({
    queryKey: ['disclosure', id],
    queryFn: ({ signal }) => api.vendors.disclosure(id, { signal }),
  });
  return (
    <Panel title="Disclosure">
      <Loaded query={query}>
        {({ lines }) => (
          <>
            <Hint mb={lines.length > 0 ? 'sm' : 0}>
              {lines.length > 0 ? 'What a storefront shows to buyers.' : 'None of its answers is public.'}
            </Hint>
            <dl className="facts">
              {lines.map(({ key, label, text }) => (
                <Fact key={key} label={label}>
                  <Prose>{text}</Prose>
                </Fact>
              ))}
            </dl>
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function History({ vendor }: Props): ReactNode {
  const { id, applicationId, members } = vendor;
  const query = useQuery({
    queryKey: ['vendor-timeline', id],
    queryFn: ({ signal }) => api.vendors.timeline(id, { signal }),
    refetchInterval: listRefreshMs,
  });
  return (
    <Stack>
      <Conversation applicationId={applicationId} isErased={isErased(vendor)} />
      <Panel title="Timeline">
        <Loaded query={query}>{(entries) => <Timeline entries={entries} members={members} />}</Loaded>
      </Panel>
    </Stack>
  );
}

function Details({ vendor }: Props): ReactNode {
  return (
    <div className="with-aside">
      <Stack>
        <Loaded query={useQuery(formQuery(vendor.policyVersion))}>
          {(form) => (
            <VendorAnswers vendor={vendor} form={form}>
              <VendorChecks vendor={vendor} />
              <Panel title="Profile">
                <BusinessFacts business={vendor} labels={staffLabels} />
              </Panel>
            </VendorAnswers>
          )}
        </Loaded>
      </Stack>
      <Stack>
        <Verification vendor={vendor} />
        <Members members={vendor.members} />
        <Disclosure id={vendor.id} />
      </Stack>
      <History vendor={vendor} />
    </div>
  );
}

/** `list` names the list that leads here. */
export default function VendorDetailPage({ list }: { list: string }): ReactNode {
  const { id = '' } = useParams();
  const { search } = useLocation();
  const { may } = useUser();
  const { query, hasUnseenProposal, pollingError } = useVendor(id);
  return (
    <Loaded query={query}>
      {(vendor) => (
        <Page
          key={id}
          title={vendor.businessName}
          status={
            <>
              <VendorStatus {...vendor} />
              <VendorStanding {...vendor} />
              <HoldMark hold={vendor.hold} />
            </>
          }
          lead={
            <>
              Approved <Time at={vendor.createdAt} />
            </>
          }
          above={<BackLink to={{ pathname: `/${list.toLowerCase()}`, search }}>{list}</BackLink>}
          actions={
            <>
              <LinkButton to={`/review/${vendor.applicationId}`} variant="default">
                Application
              </LinkButton>
              {may.suspend && <VendorActions vendor={vendor} />}
            </>
          }
        >
          {pollingError && <StaleNotice error={pollingError} />}
          {hasUnseenProposal && (
            <Notice
              tone="info"
              title="A new proposal has arrived"
              action={<SmallButton onClick={() => void query.refetch()}>Show it</SmallButton>}
            >
              This page still shows the proposals as they were.
            </Notice>
          )}
          <HoldNotice vendor={vendor} />
          <VendorNotices vendor={vendor} />
          <AppealPanels applicationId={vendor.applicationId} ofVendor />
          <UnansweredNotice applicationId={vendor.applicationId} />
          <Flags application={{ ...vendor, id: vendor.applicationId }} />
          <ImportFlags applicationId={vendor.applicationId} />
          <SellerHits applicationId={vendor.applicationId} checks={[...vendor.checks, ...vendor.proposedChecks]} />
          {isErased(vendor) ? (
            <>
              <ErasedNotice what="vendor" />
              <History vendor={vendor} />
            </>
          ) : (
            <Details vendor={vendor} />
          )}
        </Page>
      )}
    </Loaded>
  );
}
