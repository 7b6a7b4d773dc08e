import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Check, SanctionsList } from '../../../client/index.js';
import { dayOf } from '../../answers/answer.js';
import { Notice } from '../../components/notice.js';
import { Hint } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { hasResult } from '../checks/check-state.js';
import { tallyOf } from './hits/hit-tally.js';
import { theLists } from './lists/list-names.js';
import { isMissing, listsQuery } from './lists/lists-query.js';

type ListVersion = NonNullable<Check['screenedAgainst']>[number];

/** A later version changes a check only if it brings a hit, so one that all sellers were screened against brought none. */
function SinceThen({ screened, inForce }: { screened: ListVersion; inForce: SanctionsList }): ReactNode {
  const { version, screenedAt } = inForce;
  if (version <= screened.version) return null;
  if (screenedAt === null) return ` Screening against version ${version} is under way.`;
  return (
    <>
      {' '}
      Later versions up to {version} brought no new hit, as of <Time at={screenedAt} />.
    </>
  );
}

function VersionLine({ screened, inForce }: { screened: ListVersion; inForce?: SanctionsList }): ReactNode {
  const { list, version, publishedAt } = screened;
  return (
    <Hint>
      Screened against {theLists([list])}, version {version}
      {publishedAt && `, published ${dayOf(publishedAt.slice(0, 10))}`}.
      {inForce && <SinceThen screened={screened} inForce={inForce} />}
      {inForce?.stale && ' The list is stale.'}
    </Hint>
  );
}

interface ScreeningResultProps {
  check: Check;
  /** The application is decided or the vendor closed, so no later version is screened for this check. */
  isFinished: boolean;
}

/** For the row of a sanctions check: its hits in figures, the versions that it rests on, and any list that it waits for. */
export function ScreeningResult({ check, isFinished }: ScreeningResultProps): ReactNode {
  const { lists: needed = [], hits = [], screenedAgainst = [] } = check;
  const { data } = useQuery({ ...listsQuery, enabled: !isFinished });
  const lists = isFinished ? [] : (data ?? []);
  const missing = lists.filter((each) => isMissing(each) && needed.includes(each.list)).map(({ list }) => list);
  return (
    <>
      {hasResult(check) && (
        <div>
          {tallyOf(hits) || 'No hit'}
          {screenedAgainst.map((screened) => (
            <VersionLine
              key={screened.list}
              screened={screened}
              inForce={lists.find(({ list }) => list === screened.list)}
            />
          ))}
        </div>
      )}
      {missing.length > 0 && (
        <Notice tone="warn" title={`It waits for ${theLists(missing)}`}>
          It cannot pass until then. The seller is screened without you once the list is loaded.
        </Notice>
      )}
      {isFinished && !hasResult(check) && check.lastError && <Hint>{check.lastError}</Hint>}
    </>
  );
}
