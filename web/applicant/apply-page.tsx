import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Navigate } from 'react-router';
import type { Application, Draft } from '../../client/index.js';
import { formQuery } from '../answers/form.js';
import { AppealLink } from '../appeals/own-appeals.js';
import { Notice } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Loaded } from '../components/states.js';
import { Prose } from '../components/text.js';
import { myApplicationsQuery } from '../data/user-queries.js';
import { type MessageKey, t, translateStored } from '../languages/translate.js';
import { draftQuery } from './draft/draft-editor.js';
import { tellFormEnded } from './draft/form-ended.js';
import { SteppedForm } from './form/stepped-form.js';
import { ReceivedInvitations } from './received-invitations.js';
import { describeWait, isAutomatic, reasonOf } from './rejection.js';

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

function FormOfDraft({ draft, latest }: { draft: Draft; latest?: Application }): ReactNode {
  const query = useQuery({ ...formQuery(draft.policyVersion), placeholderData: keepPreviousData });
  return (
    <Loaded query={query}>
      {(form) => <SteppedForm key={draft.formId} form={form} read={draft} latest={latest} />}
    </Loaded>
  );
}

/** Amends the user's latest application if it is pending, and otherwise makes a new one. */
function ApplicationForm({ latest }: { latest?: Application }): ReactNode {
  const query = useQuery({ ...draftQuery, refetchInterval: ({ state }) => Boolean(state.data?.reapplyAt) && 60_000 });
  return (
    <Loaded query={query}>
      {(draft) =>
        draft.reapplyAt ? (
          <Notice tone="info" title={t('apply.notYet')}>
            {describeWait(draft.reapplyAt)} {t('apply.opensThen')}
          </Notice>
        ) : (
          <FormOfDraft draft={draft} latest={latest} />
        )
      }
    </Loaded>
  );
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
                <AppealLink of={latest}>{isAutomatic(latest) && t('apply.wayToAPerson')}</AppealLink>
              </Notice>
            )}
            <ApplicationForm key={`${latest?.id}:${latest?.revision}:${latest?.status}`} latest={latest} />
          </Page>
        )
      }
    </Loaded>
  );
}
