import { Button } from '@mantine/core';
import { MailCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../../components/page.js';
import { Panel } from '../../components/panel.js';
import { Row } from '../../components/row.js';
import { Empty } from '../../components/states.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { PagedRows } from '../lists/paged-rows.js';
import { mailName, MailState, mailError } from './mail-state.js';

export default function UnsentMailPage(): ReactNode {
  const empty = (
    <Empty icon={MailCheck} title="All mail has gone out">
      Mail that is delayed or refused appears here.
    </Empty>
  );
  return (
    <Page title="Unsent mail" lead="Queued mail is tried again by itself. Failed mail waits for you.">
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
                  <Time at={mail.createdAt} /> · {mailError(mail) ?? 'Not tried yet'}
                </>
              }
            >
              <MailState mail={mail} />
              {mail.applicationId && (
                <Button component={Link} to={`/review/${mail.applicationId}`} variant="default" size="xs">
                  Open application
                </Button>
              )}
            </Row>
          )}
        </PagedRows>
      </Panel>
    </Page>
  );
}
