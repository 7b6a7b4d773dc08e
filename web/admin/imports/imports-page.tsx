import { Anchor, Code, Group, Input, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { FileSpreadsheet } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ImportSummary } from '../../../client/index.js';
import { type Entries, Form, SubmitButton } from '../../components/form.js';
import { Pill } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty, LoadedRows } from '../../components/states.js';
import { counted, Hint, OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { copyOf, send } from './chosen-files.js';
import { ReadingFields, readingOptionsIn } from './reading-fields.js';

function sizeProblemOf(file?: File): string | undefined {
  return file && file.size > 50 * 1_048_576 ? 'This file is larger than 50 MiB. Split it into several.' : undefined;
}

function Chooser(): ReactNode {
  const navigate = useNavigate();
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  async function check(entries: Entries): Promise<void> {
    const file = input.current?.files?.[0];
    if (!file || problem) return;
    const copy = await copyOf(file);
    if (copy) return navigate(`/imports/${(await send(copy, { ...readingOptionsIn(entries), dryRun: true })).id}`);
    // The input is emptied, since a browser reports no change when the same file is chosen twice.
    if (input.current) input.current.value = '';
    setProblem('The file has changed or moved since you chose it. Choose it again.');
  }
  return (
    <Panel title="New import">
      <Form onSubmit={check}>
        {({ errors }) => (
          <>
            <Text>
              One seller a row, under the headings <Code>ownerEmail</Code> and <Code>businessName</Code>. Further
              columns may be ownerName, ownerLanguage, slug, businessEmail, businessPhone, businessDescription,
              externalId, status, suspensionReason, and the key or label of any requirement.
            </Text>
            <Input.Wrapper
              label="File"
              description="CSV or XLSX, of up to 50 MiB and 200,000 rows."
              error={problem ?? errors.file}
            >
              <Input
                ref={input}
                type="file"
                name="file"
                className="file-input"
                accept=".csv,.tsv,.txt,.xlsx"
                required
                onChange={({ currentTarget }) => setProblem(sizeProblemOf(currentTarget.files?.[0]))}
              />
            </Input.Wrapper>
            <ReadingFields />
            <Group gap="sm">
              <SubmitButton disabled={problem !== undefined}>Check the file</SubmitButton>
              <Hint>This is a dry run. Nothing is imported until you have seen its outcome.</Hint>
            </Group>
          </>
        )}
      </Form>
    </Panel>
  );
}

function ImportRow({
  id,
  fileName,
  state,
  dryRun,
  total,
  created,
  failed,
  startedBy,
  createdAt,
}: ImportSummary): ReactNode {
  return (
    <Row
      title={
        <Anchor component={Link} to={`/imports/${id}`} c="inherit" fw={500}>
          <OneLine>{fileName}</OneLine>
        </Anchor>
      }
      detail={
        <>
          {counted(total, 'row')} · {startedBy ? <bdi>{startedBy.name}</bdi> : 'on the command line'} ·{' '}
          <Time at={createdAt} />
        </>
      }
    >
      {failed > 0 && <Pill tone="bad">{failed.toLocaleString('en')} failed</Pill>}
      {dryRun && <Pill tone="neutral">Dry run</Pill>}
      {state === 'running' ? (
        <Pill tone="info">Running</Pill>
      ) : (
        !dryRun && <Pill tone="good">{created.toLocaleString('en')} new</Pill>
      )}
    </Row>
  );
}

export default function ImportsPage(): ReactNode {
  const query = useQuery({
    queryKey: ['imports'],
    queryFn: ({ signal }) => api.imports.list({ signal }),
    refetchInterval: ({ state }) => state.data?.some((each) => each.state === 'running') === true && 1_500,
    staleTime: 0,
  });
  return (
    <Page title="Import" lead="Bring in the sellers that you already have. None of them needs to apply.">
      <Chooser />
      <Panel title="Earlier imports" flush>
        <LoadedRows query={query} empty={<Empty icon={FileSpreadsheet} title="Nothing has been imported yet" />}>
          {(each) => <ImportRow key={each.id} {...each} />}
        </LoadedRows>
      </Panel>
    </Page>
  );
}
