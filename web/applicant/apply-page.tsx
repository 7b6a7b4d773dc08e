import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import type { Application } from '../../client/index.js';
import { Notice } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Loaded } from '../components/states.js';
import { Prose } from '../components/text.js';
import { myApplicationsQuery } from '../data/user-queries.js';
import { ApplicationForm } from './form/application-form.js';
import { ReceivedInvitations } from './received-invitations.js';

const titles: Record<Application['status'], string> = {
  pending: 'Amend your application',
  approved: 'Apply for another vendor',
  rejected: 'Apply again',
  withdrawn: 'Apply again',
};

export function ApplyPage(): ReactNode {
  return (
    <Loaded query={useQuery(myApplicationsQuery)}>
      {([latest]) =>
        latest?.awaiting === 'reviewer' ? (
          <Navigate to="/application" replace />
        ) : (
          <Page
            title={latest ? titles[latest.status] : 'Apply to become a vendor'}
            lead="A reviewer reads every application. We mail you the decision."
          >
            <ReceivedInvitations />
            {latest?.changeRequest && (
              <Notice tone="warn" title="The reviewer asks">
                <Prose>{latest.changeRequest}</Prose>
              </Notice>
            )}
            {latest?.rejectionReason && (
              <Notice tone="neutral" title="Why your last application was rejected">
                <Prose>{latest.rejectionReason}</Prose>
              </Notice>
            )}
            <ApplicationForm key={`${latest?.id}:${latest?.revision}`} latest={latest} />
          </Page>
        )
      }
    </Loaded>
  );
}
