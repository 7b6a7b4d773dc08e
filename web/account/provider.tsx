import { Button, Divider, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Navigate, useSearchParams } from 'react-router';
import { Notice } from '../components/notice.js';
import { answerOf, auth, AuthError } from '../data/auth.js';
import { describeFailure } from '../data/errors.js';
import { useSignInOptions } from '../data/session.js';
import { setup } from '../data/setup.js';
import { type MessageKey, t } from '../languages/translate.js';
import { useKeptLocation } from '../layout/kept-page.js';

const failures = new Map<string, MessageKey>([
  ['access_denied', 'provider.denied'],
  ['account_changed', 'provider.expired'],
  ['account_email_unverified', 'provider.accountUnverified'],
  ['account_taken', 'provider.accountTaken'],
  ['banned_user', 'provider.banned'],
  ['client_refused', 'provider.clientRefused'],
  ['code_refused', 'provider.expired'],
  ['discovery_invalid', 'provider.discoveryInvalid'],
  ['email_missing', 'provider.emailMissing'],
  ['id_token_invalid', 'provider.tokenInvalid'],
  ['issuer_mismatch', 'provider.issuerMismatch'],
  ['provider_email_unverified', 'provider.addressUnverified'],
  ['provider_unreachable', 'provider.unreachable'],
  ['state_mismatch', 'provider.expired'],
  ['state_not_found', 'provider.expired'],
]);

/** Anyone can craft the URL, so the page shows only a code from it, and never its text. */
function describeCode(code: string, hasPasswords: boolean): string {
  const key = failures.get(code.toLowerCase()) ?? 'provider.refused';
  if (key === 'provider.accountUnverified' && !hasPasswords) return t('provider.accountUnconfirmed');
  return t(key, { code: /^\w{1,40}$/.test(code) ? code : '?' });
}

async function leaveForProvider(next: string | null, how: 'assign' | 'replace'): Promise<void> {
  const search = new URLSearchParams(next ? { next } : {});
  const { url = '' } = await answerOf(
    auth.signIn.social({
      provider: 'oidc',
      callbackURL: `${location.origin}/app${next?.startsWith('/') ? next : '/'}`,
      errorCallbackURL: `${location.origin}/app/sign-in?${search}`,
      disableRedirect: true,
    }),
  );
  // A sign-in ends at PUBLIC_URL, so it must begin there: a cookie of `localhost` does not reach 127.0.0.1.
  const { origin } = new URL(new URL(url).searchParams.get('redirect_uri') ?? location.href);
  location[how](origin === location.origin ? url : `${origin}/app/sign-in?provider=oidc&${search}`);
}

/** Going to the provider in this tab would lose the page that `PageKeeper` holds. */
function signInInNewTab(): void {
  open(`/app/sign-in?${new URLSearchParams({ provider: 'oidc', next: '/close-tab' })}`);
}

/** Ends a sign-in in a new tab. Where the browser will not close it, it shows the start page. */
export function CloseTab(): ReactNode {
  useEffect(() => close(), []);
  return <Navigate to="/" replace />;
}

/** The button for the marketplace's own provider, above the password form if there is one. */
export function SignInMethods({ children }: { children: ReactNode }): ReactNode {
  const { oidc, password } = useSignInOptions();
  const [search] = useSearchParams();
  const hasKeptPage = useKeptLocation() !== undefined;
  const { mutate, error, isPending, isIdle } = useMutation({
    mutationFn: (how: 'assign' | 'replace') => leaveForProvider(search.get('next'), how),
  });
  const leavesAtOnce = oidc !== null && search.get('provider') === 'oidc';
  useEffect(() => {
    if (leavesAtOnce) mutate('replace');
  }, [leavesAtOnce, mutate]);
  if (!oidc) return children;

  const name = oidc.name ?? setup.name;
  const code = isIdle ? search.get('error') : error instanceof AuthError && error.statusCode === 502 && error.code;
  const failure = code ? describeCode(code, password) : error && describeFailure(error);
  return (
    <Stack gap="md">
      {failure && <Notice tone="bad">{failure}</Notice>}
      <Button
        variant={password ? 'default' : 'filled'}
        h="auto"
        mih="var(--touch-target, 2.25rem)"
        py={8}
        styles={{ label: { whiteSpace: 'normal', lineHeight: 1.25 } }}
        loading={isPending}
        onClick={() => (hasKeptPage ? signInInNewTab() : mutate('assign'))}
      >
        {name ? t('provider.continueWith', { name }) : t('provider.continue')}
      </Button>
      {password && <Divider label={t('provider.or')} />}
      {password && children}
    </Stack>
  );
}
