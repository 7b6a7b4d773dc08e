import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Navigate, useLocation, useSearchParams } from 'react-router';
import type { Application, OwnApplication } from '../../client/index.js';
import { AnswerPanels } from '../answers/answer-list.js';
import { AppealLink, OwnAppeals } from '../appeals/own-appeals.js';
import { BusinessFacts } from '../components/business.js';
import { SmallLinkButton } from '../components/buttons.js';
import { BackLink, Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { OneLine, Quote } from '../components/text.js';
import { Time } from '../components/time.js';
import { queryClient } from '../data/query-client.js';
import { membershipsQuery, myApplicationsQuery } from '../data/user-queries.js';
import { rich, t } from '../languages/translate.js';
import { ApplicationConversation } from '../messages/own-conversation.js';
import { Progress, StagePill } from './progress.js';
import { ReceivedInvitations } from './received-invitations.js';
import { isAutomatic, reasonOf } from './rejection.js';
import { WaitingLinks } from './waiting-links.js';

/** A granted appeal follows a rejection with a new application. */
const pollingMs: Partial<Record<Application['status'], number>> = { pending: 2_000, rejected: 10_000 };

function EarlierApplications({ applications }: { applications: Application[] }): ReactNode {
  return (
    <Panel title={t('application.earlier')} rows>
      {applications.map((application) => (
        <Row
          key={application.id}
          title={<OneLine>{application.businessName}</OneLine>}
          detail={rich(
            application.status === 'rejected' && isAutomatic(application)
              ? 'application.submittedAndRejected'
              : 'application.submitted',
            { time: <Time at={application.createdAt} /> },
          )}
          below={
            application.rejectionReason && (
              <Box mt="xs">
                <Quote>{reasonOf(application)}</Quote>
                <AppealLink of={application} />
              </Box>
            )
          }
        >
          <StagePill application={application} />
          <SmallLinkButton to={`/application?id=${application.id}`}>{t('application.open')}</SmallLinkButton>
        </Row>
      ))}
    </Panel>
  );
}

function Current({ application, earlier }: { application: OwnApplication; earlier: Application[] }): ReactNode {
  return (
    <>
      <ReceivedInvitations />
      <WaitingLinks links={application.links} />
      <Progress application={application} />
      <Correspondence application={application} />
      <Panel title={t('application.sent')}>
        <BusinessFacts business={application} />
      </Panel>
      <AnswerPanels of={application} />
      {earlier.length > 0 && <EarlierApplications applications={earlier} />}
    </>
  );
}

function Correspondence({ application }: { application: Application }): ReactNode {
  return (
    <>
      <OwnAppeals of={application} />
      <ApplicationConversation application={application} />
    </>
  );
}

/** An earlier application can still be written about, or appealed. */
function Earlier({ application }: { application: OwnApplication }): ReactNode {
  return (
    <>
      {application.rejectionReason && <Quote>{reasonOf(application)}</Quote>}
      <Correspondence application={application} />
    </>
  );
}

export function StatusPage(): ReactNode {
  const query = useQuery({
    ...myApplicationsQuery,
    refetchInterval: ({ state }) => pollingMs[state.data?.[0]?.status ?? 'withdrawn'] ?? false,
  });
  const id = useSearchParams()[0].get('id');
  const { hash } = useLocation();
  const approved = query.data?.[0]?.status === 'approved';
  useEffect(() => {
    if (approved) void queryClient.invalidateQueries(membershipsQuery);
  }, [approved]);

  return (
    <Loaded query={query}>
      {([latest, ...earlier]) => {
        const shown = earlier.find((each) => each.id === id) ?? latest;
        if (!shown) return <Navigate to="/apply" replace />;
        // Without the id, the page goes on to the next application, such as one that an appeal opens.
        if (id && shown === latest) return <Navigate to={`/application${hash}`} replace />;
        return (
          <Page
            title={shown.businessName}
            status={<StagePill application={shown} />}
            lead={rich('application.submitted', { time: <Time at={shown.createdAt} /> })}
            above={shown !== latest && <BackLink to="/application">{t('application.toCurrent')}</BackLink>}
          >
            {shown === latest ? <Current application={shown} earlier={earlier} /> : <Earlier application={shown} />}
          </Page>
        );
      }}
    </Loaded>
  );
}
