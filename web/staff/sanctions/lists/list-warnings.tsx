import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SmallLinkButton } from '../../../components/buttons.js';
import { Notice } from '../../../components/notice.js';
import { theLists } from './list-names.js';
import { isMissing, listsQuery } from './lists-query.js';

/** Shows nothing while every list is loaded and up to date, or where there is none. */
export function ListWarnings({ withLink = true }: { withLink?: boolean }): ReactNode {
  const { data: lists = [] } = useQuery(listsQuery);
  const missing = lists.filter(isMissing).map(({ list }) => list);
  const stale = lists.filter(({ stale }) => stale).map(({ list }) => list);
  if (missing.length + stale.length === 0) return null;
  return (
    <Notice
      tone="warn"
      title={missing.length > 0 ? 'A sanctions list is missing' : 'A sanctions list is stale'}
      action={withLink && <SmallLinkButton to="/sanctions/lists">Show the lists</SmallLinkButton>}
    >
      {missing.length > 0 && (
        <div>Nobody is screened against {theLists(missing)}, and checks that need a missing list wait.</div>
      )}
      {stale.length > 0 && (
        <div>No update of {theLists(stale)} has been loaded for days, so a newly listed party may pass.</div>
      )}
    </Notice>
  );
}
