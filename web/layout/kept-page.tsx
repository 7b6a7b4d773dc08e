import { QueryObserver, useQuery } from '@tanstack/react-query';
import { Activity, createContext, type ReactNode, use, useEffect, useState } from 'react';
import { type Location, useLocation } from 'react-router';
import { queryClient } from '../data/query-client.js';
import { sessionQuery, type User } from '../data/session.js';

interface KeptPage {
  userId: string;
  location: Location;
}

const Keep = createContext<(page: KeptPage) => void>(() => undefined);
const KeptLocation = createContext<Location | undefined>(undefined);

/** A hidden page lets go of its queries. If the cache then dropped them, the page would come back loading and empty. */
function holdQueries(): () => void {
  const releases = queryClient
    .getQueryCache()
    .getAll()
    .map(({ options, queryKey }) =>
      new QueryObserver(queryClient, { ...options, queryKey, enabled: false }).subscribe(() => undefined),
    );
  return () => releases.forEach((release) => release());
}

/**
 * When a session ends, the page that is open stays in memory, hidden, while the pages for signing in show. It comes back
 * for the same user, with its dialogs and all that was typed, which includes answers that no browser may store.
 */
export function PageKeeper({ routes }: { routes(location: Location): ReactNode }): ReactNode {
  const location = useLocation();
  const [kept, setKept] = useState<KeptPage>();
  // The user may sign in again in another tab.
  const user = useQuery({ ...sessionQuery, refetchInterval: kept && 3_000 }).data;
  useEffect(() => kept && holdQueries(), [kept]);
  const isSigningIn = location.pathname.startsWith('/sign-in');
  if (kept && user && (user.id !== kept.userId || !isSigningIn)) setKept(undefined);
  return (
    <>
      <Activity mode={kept ? 'hidden' : 'visible'}>
        <Keep value={setKept}>{routes(kept?.location ?? location)}</Keep>
      </Activity>
      {kept && <KeptLocation value={kept.location}>{routes(location)}</KeptLocation>}
    </>
  );
}

/** The user for whom a page was opened, also once their session has ended. The page is then kept for them. */
export function usePageUser(current: User | null | undefined): User | null | undefined {
  const keep = use(Keep);
  const location = useLocation();
  const [last, setLast] = useState(current);
  if (current && current !== last) setLast(current);
  useEffect(() => {
    if (current === null && last) keep({ userId: last.id, location });
  }, [current, last, location, keep]);
  return current ?? last ?? current;
}

/** For the pages that show while another is kept. */
export function useKeptLocation(): Location | undefined {
  return use(KeptLocation);
}
