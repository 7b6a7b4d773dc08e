import { Progress, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Import } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { Notice } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Loaded } from '../../components/states.js';
import { counted } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { Figure } from '../../staff/overview/figure.js';
import { Columns } from './columns.js';
import { FailedRows } from './failed-rows.js';
import { NextStep } from './next-step.js';
import { Remarks } from './remarks.js';

function State(shown: Import): ReactNode {
  const { state, dryRun, total, created, unchanged, failed, invited } = shown;
  const read = created + unchanged + failed;
  if (state === 'running') {
    return (
      <Notice tone="info" title={dryRun ? 'The file is being checked' : 'The file is being imported'}>
        {read.toLocaleString('en')} of {counted(total, 'row')}. It goes on if you leave this page.
        <Progress value={(read / total) * 100} mt={6} aria-label="Rows read" />
      </Notice>
    );
  }
  if (dryRun) return <NextStep {...shown} />;
  const vendors = <SmallLinkButton to="/vendors">Open the vendors</SmallLinkButton>;
  return (
    <Notice tone="good" title="The import is done" action={vendors}>
      {invited > 0 ? `It sent ${counted(invited, 'invitation')}.` : 'It sent no invitations.'}
    </Notice>
  );
}

function Outcome(shown: Import): ReactNode {
  const { dryRun, created, unchanged, failed } = shown;
  return (
    <>
      <SimpleGrid cols={3} spacing="sm">
        <Figure label={dryRun ? 'Would be new' : 'New vendors'} value={created} />
        <Figure label="Already there" value={unchanged} />
        <Figure label={dryRun ? 'Would fail' : 'Failed'} value={failed} />
      </SimpleGrid>
      <Remarks shown={shown} limit={100} />
    </>
  );
}

export default function ImportPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['import', id],
    queryFn: ({ signal }) => api.imports.get(id, { signal }),
    refetchInterval: ({ state }) => state.data?.state === 'running' && 700,
  });
  return (
    <Loaded query={query}>
      {(shown) => (
        <Page
          key={id}
          title={shown.fileName}
          lead={
            <>
              {counted(shown.total, 'row')}, sent <Time at={shown.createdAt} />
            </>
          }
          above={<BackLink to="/imports">Import</BackLink>}
        >
          <State {...shown} />
          <SimpleGrid cols={{ base: 1, lg: 2 }} style={{ alignItems: 'start' }}>
            <Columns layout={shown.layout} />
            <SimpleGrid cols={1}>
              <Outcome {...shown} />
              {shown.failed > 0 && <FailedRows {...shown} />}
            </SimpleGrid>
          </SimpleGrid>
        </Page>
      )}
    </Loaded>
  );
}
