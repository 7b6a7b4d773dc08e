import { useQuery } from '@tanstack/react-query';
import { Activity, createContext, type ReactNode, use, useEffect, useState } from 'react';
import { type Location, useLocation } from 'react-router';
import { sessionQuery, type User } from '../data/session.js';

interface KeptPage {
  userId: string;
  location: Location;
}

const Keep = createContext<(page: KeptPage) => void>(() => undefined);
const HasKeptPage = createContext(false);

/**
 * When a session ends, the page that is open stays in memory, hidden, while the pages for signing in show. It comes back
 * for the same user, with its dialogs and all that was typed, which includes answers that no browser may store.
 */
export function PageKeeper({ routes }: { routes(location: Location): ReactNode }): ReactNode {
  const location = useLocation();
  const [kept, setKept] = useState<KeptPage>();
  // The user may sign in again in another tab.
  const user = useQuery({ ...sessionQuery, refetchInterval: kept && 3_000 }).data;
  const isSigningIn = location.pathname.startsWith('/sign-in');
  if (kept && user && (user.id !== kept.userId || !isSigningIn)) setKept(undefined);
  return (
    <>
      <Activity mode={kept ? 'hidden' : 'visible'}>
        <Keep value={setKept}>{routes(kept?.location ?? location)}</Keep>
      </Activity>
      {kept && <HasKeptPage value>{routes(location)}</HasKeptPage>}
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

export function useHasKeptPage(): boolean {
  return use(HasKeptPage);
}
