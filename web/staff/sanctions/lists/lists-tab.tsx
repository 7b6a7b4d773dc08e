import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SanctionsList } from '../../../../client/index.js';
import { dayOf } from '../../../answers/answer.js';
import { Pill } from '../../../components/notice.js';
import { Panel, Row } from '../../../components/panel.js';
import { LoadedRows } from '../../../components/states.js';
import { Prose } from '../../../components/text.js';
import { Time } from '../../../components/time.js';
import { listName } from './list-names.js';
import { isBeingScreened, isMissing, listsQuery } from './lists-query.js';
import { NotSetUp } from './not-set-up.js';

type Props = { status: SanctionsList };

function VersionInForce({ status: { version, entries, publishedAt, loadedAt, checkedAt } }: Props): ReactNode {
  if (loadedAt === null) return 'No version is loaded.';
  return (
    <>
      Version {version} · {entries.toLocaleString('en')} {entries === 1 ? 'entry' : 'entries'}
      {publishedAt && ` · Published ${dayOf(publishedAt.slice(0, 10))}`} · Loaded <Time at={loadedAt} />
      {checkedAt && checkedAt !== loadedAt && (
        <>
          {' '}
          · Found unchanged <Time at={checkedAt} />
        </>
      )}
    </>
  );
}

function ListRow({ status }: Props): ReactNode {
  const { list, stale, downloadError } = status;
  const failure = downloadError && (
    <div className="quote" style={{ marginTop: 6 }}>
      <Prose>
        <b>The latest download failed.</b> {downloadError}
      </Prose>
    </div>
  );
  return (
    <Row title={listName(list)} detail={<VersionInForce status={status} />} below={failure}>
      {isBeingScreened(status) && <Pill tone="info">Screening sellers</Pill>}
      {stale && <Pill tone="warn">Stale</Pill>}
      {isMissing(status) ? <Pill tone="bad">Missing</Pill> : !stale && <Pill tone="good">In force</Pill>}
    </Row>
  );
}

export function ListsTab(): ReactNode {
  return (
    <Panel flush>
      <LoadedRows query={useQuery(listsQuery)} empty={<NotSetUp />}>
        {(status) => <ListRow key={status.list} status={status} />}
      </LoadedRows>
    </Panel>
  );
}
