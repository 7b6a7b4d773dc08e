import '../../styles/policy.css';
import { NativeSelect, UnstyledButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { PublishedPolicy } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty, Loaded } from '../../components/states.js';
import { api } from '../../data/api.js';
import { Comparison } from './comparison.js';
import { Publication } from './publication.js';

/** `versions` are newest first. The URL says which two are compared. */
function Versions({ versions, newest }: { versions: PublishedPolicy[]; newest: PublishedPolicy }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const find = (number: unknown): PublishedPolicy | undefined =>
    versions.find(({ version }) => version === Number(number));
  const shown = find(search.get('version')) ?? newest;
  const other = find(search.get('from') ?? shown.version - 1);
  const choices = versions
    .filter((each) => each !== shown)
    .map(({ version }) => ({ value: String(version), label: `Changes from version ${version}` }));
  const chooser = (
    <NativeSelect
      size="xs"
      aria-label="Compare with"
      data={[...choices, { value: '0', label: 'Whole text' }]}
      value={String(other?.version ?? 0)}
      onChange={({ target }) => setSearch({ version: String(shown.version), from: target.value }, { replace: true })}
    />
  );
  return (
    <div className="policy-versions">
      <Panel rows>
        {versions.map((policy) => (
          <Row
            key={policy.version}
            title={
              <UnstyledButton
                aria-pressed={policy === shown}
                onClick={() => setSearch({ version: String(policy.version) }, { replace: true })}
              >
                Version {policy.version}
              </UnstyledButton>
            }
            detail={<Publication policy={policy} />}
          >
            {policy === newest && <Pill tone="good">In force</Pill>}
          </Row>
        ))}
      </Panel>
      <Panel title={`Version ${shown.version}`} action={chooser} flush>
        {other ? (
          <Comparison from={other.source} to={shown.source} />
        ) : (
          <pre className="policy-text">{shown.source}</pre>
        )}
      </Panel>
    </div>
  );
}

export default function VersionsPage(): ReactNode {
  const query = useQuery({ queryKey: ['policy-versions'], queryFn: ({ signal }) => api.policy.versions({ signal }) });
  return (
    <Page
      title="Versions"
      lead="An application keeps the version that it was sent under."
      above={<BackLink to="/policy">Policy</BackLink>}
    >
      <Loaded query={query}>
        {(versions) =>
          versions[0] ? (
            <Versions versions={versions} newest={versions[0]} />
          ) : (
            <Panel>
              <Empty icon={History} title="No policy was published yet" />
            </Panel>
          )
        }
      </Loaded>
    </Page>
  );
}
