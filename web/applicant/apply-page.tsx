import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Navigate } from 'react-router';
import type { Application } from '../../client/index.js';
import { Notice } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Loaded } from '../components/states.js';
import { Prose } from '../components/text.js';
import { myApplicationsQuery } from '../data/user-queries.js';
import { type MessageKey, t, translateStored } from '../languages/translate.js';
import { tellFormEnded } from './draft/form-ended.js';
import { ApplicationForm } from './form/application-form.js';
import { ReceivedInvitations } from './received-invitations.js';
import { isAutomatic, reasonOf } from './rejection.js';

const titles: Record<Application['status'], MessageKey> = {
  pending: 'apply.amendTitle',
  approved: 'apply.anotherTitle',
  rejected: 'apply.again',
  withdrawn: 'apply.again',
};

const decisions: Application['status'][] = ['approved', 'rejected'];

/** A waiver can send an application to its reviewer while the form is open. Its revision is then unchanged. */
function WithReviewer({
  application: { id, revision },
  opened,
}: {
  application: Application;
  opened?: Application;
}): ReactNode {
  const wasPassedOn = opened?.id === id && opened.revision === revision;
  useEffect(() => {
    if (wasPassedOn) tellFormEnded('apply.passedOn');
  }, [wasPassedOn]);
  return <Navigate to="/application" replace />;
}

export function ApplyPage(): ReactNode {
  const query = useQuery(myApplicationsQuery);
  const [opened, setOpened] = useState<Application>();
  const open = query.data?.find(({ awaiting }) => awaiting === 'applicant');
  if (open && open !== opened) setOpened(open);
  const wasDecided = query.data?.some(({ id, status }) => id === opened?.id && decisions.includes(status));
  if (wasDecided) return <Navigate to="/application" replace />;
  return (
    <Loaded query={query}>
      {([latest]) =>
        latest?.awaiting === 'reviewer' ? (
          <WithReviewer application={latest} opened={opened} />
        ) : (
          <Page title={t(latest ? titles[latest.status] : 'apply.title')} lead={t('apply.lead')}>
            <ReceivedInvitations />
            {latest?.changeRequest && (
              <Notice tone="warn" title={t('apply.reviewerAsks')}>
                <Prose>{translateStored({ message: latest.changeRequest })}</Prose>
              </Notice>
            )}
            {latest?.rejectionReason && (
              <Notice
                tone="neutral"
                title={t(isAutomatic(latest) ? 'apply.whyRejectedAutomatically' : 'apply.whyRejected')}
              >
                <Prose>{reasonOf(latest)}</Prose>
                {isAutomatic(latest) && t('apply.wayToAPerson')}
              </Notice>
            )}
            <ApplicationForm key={`${latest?.id}:${latest?.revision}:${latest?.status}`} latest={latest} />
          </Page>
        )
      }
    </Loaded>
  );
}
