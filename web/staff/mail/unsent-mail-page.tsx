import { MailCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { ActionButton } from '../../components/action.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty } from '../../components/states.js';
import { counted } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { useCounts } from '../counts.js';
import { PagedRows } from '../lists/paged-rows.js';
import { mailName, MailState, mailError } from './mail-state.js';

async function retryAll(): Promise<void> {
  const { queued, cancelled } = await api.review.retryFailedMail();
  toast.success(
    `Queued ${counted(queued, 'mail')} again.${cancelled ? ` Cancelled ${cancelled} as out of date.` : ''}`,
  );
}

export default function UnsentMailPage(): ReactNode {
  const { may } = useUser();
  const actions = Boolean(useCounts()?.failedMail) && may.approve && (
    <ActionButton size="sm" act={retryAll}>
      Retry all failed
    </ActionButton>
  );
  const empty = (
    <Empty icon={MailCheck} title="All mail has gone out">
      Mail that is delayed or refused appears here.
    </Empty>
  );
  return (
    <Page title="Unsent mail" lead="Queued mail is tried again by itself. Failed mail waits for you." actions={actions}>
      <Panel flush>
        <PagedRows queryKey={['unsent-mail']} read={(paging) => api.review.unsentMail(paging)} empty={empty}>
          {(mail) => (
            <Row
              key={mail.id}
              title={
                <>
                  {mailName(mail)} to <bdi>{mail.recipient}</bdi>
                </>
              }
              detail={
                <>
                  <Time at={mail.createdAt} /> ·{' '}
                  {mailError(mail) ?? 'Not tried yet, or waiting for an earlier mail to them'}
                </>
              }
            >
              <MailState mail={mail} />
              {mail.applicationId && (
                <SmallLinkButton to={`/review/${mail.applicationId}`}>Open application</SmallLinkButton>
              )}
            </Row>
          )}
        </PagedRows>
      </Panel>
    </Page>
  );
}
