import { Anchor, NativeSelect } from '@mantine/core';
import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { StaffAppeal } from '../../../client/index.js';
import { titleOf } from '../../appeals/states.js';
import { Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty } from '../../components/states.js';
import { OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { PagedRows } from '../lists/paged-rows.js';
import { AppealMark } from './appeal-panels.js';

const filters = { open: 'Open', granted: 'Granted', refused: 'Refused', withdrawn: 'Ended', all: 'All' };

function row(appeal: StaffAppeal): ReactNode {
  const { id, applicationId, vendorId, businessName, createdAt, dueAt, endedAt } = appeal;
  return (
    <Row
      key={id}
      title={
        <Anchor component={Link} to={vendorId ? `/appeals/${vendorId}` : `/review/${applicationId}`}>
          <OneLine>{businessName}</OneLine>
        </Anchor>
      }
      detail={
        <>
          {titleOf(appeal)} · opened <Time at={createdAt} /> · {endedAt ? 'ended' : 'due'}{' '}
          <Time at={endedAt ?? dueAt} />
        </>
      }
    >
      <AppealMark appeal={appeal} />
    </Row>
  );
}

export default function AppealsPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const filter =
    (Object.keys(filters) as (keyof typeof filters)[]).find((each) => each === params.get('state')) ?? 'open';
  const state = filter === 'all' ? undefined : filter;
  const empty = (
    <Empty icon={Scale} title={state ? `No ${filters[state].toLowerCase()} appeals` : 'No appeals'}>
      Where the policy has a section “appeals”, a seller can contest a rejection, a suspension or a notice of closing.
    </Empty>
  );
  return (
    <Page title="Appeals" lead="An appeal is decided on the page of its application or vendor, beside the evidence.">
      <NativeSelect
        aria-label="State"
        w="12rem"
        value={filter}
        data={Object.entries(filters).map(([value, label]) => ({ value, label: `${label} appeals` }))}
        onChange={({ target }) => setParams({ state: target.value })}
      />
      <Panel flush>
        <PagedRows
          key={filter}
          isInUrl
          queryKey={['all-appeals', filter]}
          read={(paging) => api.appeals.list({ ...paging, state })}
          empty={empty}
        >
          {row}
        </PagedRows>
      </Panel>
    </Page>
  );
}
