import { Code, Progress, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Import } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { Notice, Pill } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { counted, Hint, OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { Figure } from '../../staff/overview/figure.js';
import { FailedRows } from './failed-rows.js';
import { NextStep } from './next-step.js';
import { Remarks } from './remarks.js';

const delimiterNames: Partial<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };

function Columns({ layout }: Pick<Import, 'layout'>): ReactNode {
  const { format, encoding, delimiter, sheet, headingRow, columns } = layout;
  const split = delimiterNames[delimiter ?? ''] ?? `“${delimiter}”`;
  return (
    <Panel title="How the columns were read" flush>
      <Hint px="md" pt="sm">
        {format === 'csv' ? `CSV in ${encoding}, split at ${split}` : <bdi>The sheet “{sheet}”</bdi>}. The headings are
        in row {headingRow}.
      </Hint>
      <ul className="rows">
        {columns.map(({ heading, field, note }, index) => (
          <Row key={index} title={<OneLine>{heading || `Column ${index + 1}`}</OneLine>} detail={note}>
            {field ? <Code>{field}</Code> : <Pill tone="warn">Not read</Pill>}
          </Row>
        ))}
      </ul>
    </Panel>
  );
}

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
