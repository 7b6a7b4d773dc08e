import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Notice } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Facts, Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { ExactTime } from '../../components/time.js';
import { erasureQuery } from './erased-users.js';

export default function ErasureStatePage(): ReactNode {
  const { userId = '' } = useParams();
  const query = useQuery(erasureQuery(userId));
  return (
    <Page title="Erasure of a user" above={<BackLink to="/erasure">Erasure</BackLink>}>
      <Loaded query={query}>
        {({ state, createdAt, finishedAt }) => (
          <>
            {state === 'erased' ? (
              <Notice tone="good" title="They are erased">
                Backups still hold their data. Keep the id below, to erase them again after a restore.
              </Notice>
            ) : (
              <Notice tone="info" title="They are being erased">
                Their access has ended. The rest is stored and will be carried out, so you need not wait here.
              </Notice>
            )}
            <Panel>
              <Facts
                facts={{
                  'User id': userId,
                  Requested: <ExactTime at={createdAt} />,
                  Finished: finishedAt && <ExactTime at={finishedAt} />,
                }}
              />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}
