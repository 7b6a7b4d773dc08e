import { queryOptions, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import type { SignInOptions, StaffMember } from '../../client/index.js';
import { followAccount } from '../languages/choice.js';
import { api } from './api.js';
import { answerOf, auth } from './auth.js';
import { forgetDrafts } from './drafts.js';
import { queryClient, sessionKey } from './query-client.js';

export type StaffRole = StaffMember['roles'][number];
export type Ability = 'view' | 'approve' | 'suspend' | 'administer';

export interface User {
  id: string;
  name: string;
  email: string;
  emailVerified: boolean;
  twoFactorEnabled: boolean;
  /** What the marketplace requires, and the user has yet to do. */
  must: Record<'verify' | 'enrol', boolean>;
  /** Decides only what is shown. The API checks every call. */
  may: Record<Ability, boolean>;
}

/** Each role may do all that the ones before it may. */
export const staffRoles: StaffRole[] = ['viewer', 'reviewer', 'admin', 'superAdmin'];

/** Under the session's key, so that it outlasts a change of user. */
const signInOptionsQuery = queryOptions({
  queryKey: [...sessionKey, 'options'],
  queryFn: () => api.signIn.options(),
  staleTime: 'static',
});

const usualOptions = { password: true, oidc: null, requireVerifiedEmail: false, requireStaffTwoFactor: false };

/** The options load with the session, so any page that has waited for the session has them. */
export function useSignInOptions(): SignInOptions {
  return useQuery(signInOptionsQuery).data ?? usualOptions;
}

let lastUserId: string | undefined;

/** Queries of the same user stay cached, since a page that `PageKeeper` holds for them needs its data. */
function dropOtherUsersData(userId: string): void {
  if (lastUserId !== undefined && lastUserId !== userId)
    queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== sessionKey[0] });
  lastUserId = userId;
}

async function readUser(): Promise<User | null> {
  const [session, rules] = await Promise.all([answerOf(auth.getSession()), queryClient.fetchQuery(signInOptionsQuery)]);
  if (!session) return followAccount(null).then(() => null);
  const { id, name, email, emailVerified, role, language } = session.user as typeof session.user &
    Record<'role' | 'language', string | null>;
  dropOtherUsersData(id);
  const rank = staffRoles.findLastIndex((staffRole) => role?.split(',').includes(staffRole));
  const may = { view: rank >= 0, approve: rank >= 1, suspend: rank >= 2, administer: rank >= 3 };
  await followAccount({ isStaff: may.view, chosen: language });
  const twoFactorEnabled = session.user.twoFactorEnabled === true;
  const must = {
    verify: rules.requireVerifiedEmail && !emailVerified,
    enrol: rules.requireStaffTwoFactor && may.view && !twoFactorEnabled,
  };
  return { id, name, email, emailVerified, twoFactorEnabled, may, must };
}

export const sessionQuery = queryOptions({ queryKey: sessionKey, queryFn: readUser, staleTime: 5_000 });

export const UserContext = createContext<User | null>(null);

/** For pages behind sign-in. */
export function useUser(): User {
  return use(UserContext) as User;
}

export async function enterSession(): Promise<void> {
  await queryClient.fetchQuery({ ...sessionQuery, staleTime: 0 });
}

const signOuts = new BroadcastChannel('sign-out');

// Other tabs must sign out too. They would otherwise take this for an expired session, and keep their page.
signOuts.onmessage = () => {
  if (lastUserId === undefined) return;
  forgetDrafts();
  location.assign('/app/sign-in');
};

/** Loads the page anew, so that nothing of this user stays in memory. */
export async function signOut(next?: string): Promise<never> {
  await answerOf(auth.signOut());
  signOuts.postMessage(null);
  forgetDrafts();
  location.assign(`/app/sign-in${next ? `?${new URLSearchParams({ next })}` : ''}`);
  // Whoever awaits this stays busy until the page has gone.
  return new Promise(() => undefined);
}
