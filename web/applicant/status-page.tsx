import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Navigate } from 'react-router';
import type { Application } from '../../client/index.js';
import { AnswerPanels } from '../answers/answer-list.js';
import { BusinessFacts } from '../components/business.js';
import { Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { OneLine, Quote } from '../components/text.js';
import { Time } from '../components/time.js';
import { queryClient } from '../data/query-client.js';
import { membershipsQuery, myApplicationsQuery } from '../data/user-queries.js';
import { rich, t } from '../languages/translate.js';
import { Progress, StagePill } from './progress.js';
import { ReceivedInvitations } from './received-invitations.js';
import { isAutomatic, reasonOf } from './rejection.js';
import { WaitingLinks } from './waiting-links.js';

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
              </Box>
            )
          }
        >
          <StagePill application={application} />
        </Row>
      ))}
    </Panel>
  );
}

export function StatusPage(): ReactNode {
  const query = useQuery({
    ...myApplicationsQuery,
    refetchInterval: ({ state }) => state.data?.[0]?.status === 'pending' && 2_000,
  });
  const approved = query.data?.[0]?.status === 'approved';
  useEffect(() => {
    if (approved) void queryClient.invalidateQueries(membershipsQuery);
  }, [approved]);

  return (
    <Loaded query={query}>
      {([latest, ...earlier]) =>
        latest ? (
          <Page
            title={latest.businessName}
            status={<StagePill application={latest} />}
            lead={rich('application.submitted', { time: <Time at={latest.createdAt} /> })}
          >
            <ReceivedInvitations />
            <WaitingLinks links={latest.links} />
            <Progress application={latest} />
            <Panel title={t('application.sent')}>
              <BusinessFacts business={latest} />
            </Panel>
            <AnswerPanels of={latest} />
            {earlier.length > 0 && <EarlierApplications applications={earlier} />}
          </Page>
        ) : (
          <Navigate to="/apply" replace />
        )
      }
    </Loaded>
  );
}
