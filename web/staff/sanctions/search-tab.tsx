import { Box, Group, NativeSelect } from '@mantine/core';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ApiError, type Hit, type Party } from '../../../client/index.js';
import { type Entries, Form, SubmitButton, TextField } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty } from '../../components/states.js';
import { counted, Hint, isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { Comparison, typeNames } from './hits/comparison.js';

interface Search {
  query: Omit<Party, 'key'>;
  hits: Hit[];
}

/** The most that the API gives for one name. */
const mostHits = 20;

const typeOptions = [
  { value: '', label: 'Either' },
  ...Object.entries(typeNames).map(([value, label]) => ({ value, label })),
];

/** The API names a field as `queries.0.born`, and the form knows it as `born`. */
function withFormPaths(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = error.errors.map((each) => ({ ...each, path: each.path.slice(-1) }));
  throw new ApiError({ ...error, message: error.message, errors });
}

function Results({ query, hits }: Search): ReactNode {
  if (!/[\p{L}\p{N}]/u.test(query.name))
    return <Notice tone="warn" title="Nothing was compared, since the name has no letter or digit" />;
  if (hits.length === 0)
    return (
      <Panel flush>
        <Empty icon={SearchX} title="No hit">
          No entry of the loaded lists is like “{isolated(query.name)}”.
        </Empty>
      </Panel>
    );
  return (
    <Panel title={hits.length < mostHits ? counted(hits.length, 'hit') : `The best ${hits.length} hits`} rows>
      {hits.map((hit) => (
        <Row
          key={`${hit.list} ${hit.entryId}`}
          title={<bdi>{hit.name}</bdi>}
          below={
            <Box mt={8}>
              <Comparison hit={hit} party={query} partyHeading="You searched for" />
            </Box>
          }
        />
      ))}
    </Panel>
  );
}

/** The name stays out of the address, and so out of the browser's history and a proxy's log. */
export function SearchTab(): ReactNode {
  const [search, setSearch] = useState<Search>();

  async function run({ text }: Entries): Promise<void> {
    const query = {
      name: text('name').trim(),
      type: (text('type') || null) as Party['type'],
      born: text('born').trim() || null,
    };
    // An earlier result must not pass for the answer to a search that fails.
    setSearch(undefined);
    const [result] = await api.sanctions.search({ queries: [query] }).catch(withFormPaths);
    setSearch(result && { query, hits: result.hits });
  }

  return (
    <>
      <Panel>
        <Form noValidate onSubmit={run}>
          <Group align="flex-start" gap="sm">
            <TextField name="name" label="Name" dir="auto" autoComplete="off" flex="3 1 16rem" />
            <NativeSelect name="type" label="Type" data={typeOptions} flex="1 1 8rem" />
            <TextField
              name="born"
              label="Born"
              description="Optional: 1968-03-14, 1968-03 or 1968."
              autoComplete="off"
              flex="1 1 15rem"
            />
          </Group>
          <Group gap="sm">
            <SubmitButton>Search the lists</SubmitButton>
            <Hint>It searches every list that is loaded, and stores nothing.</Hint>
          </Group>
        </Form>
      </Panel>
      <div aria-live="polite">{search && <Results {...search} />}</div>
    </>
  );
}
