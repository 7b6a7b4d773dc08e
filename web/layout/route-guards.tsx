import { useQuery } from '@tanstack/react-query';
import { Compass, Lock, MailCheck } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { Navigate, Outlet, useLocation, useSearchParams } from 'react-router';
import type { Application, Membership } from '../../client/index.js';
import { sendVerification } from '../account/verification.js';
import { ActionButton } from '../components/action.js';
import { LinkButton } from '../components/buttons.js';
import { DialogHost } from '../components/dialog.js';
import { Page } from '../components/page.js';
import { Panel } from '../components/panel.js';
import { Empty, Loaded } from '../components/states.js';
import { type Ability, sessionQuery, UserContext, useSignInOptions, useUser } from '../data/session.js';
import { membershipsQuery, myApplicationsQuery } from '../data/user-queries.js';
import { t } from '../languages/translate.js';
import { useKeptLocation, usePageUser } from './kept-page.js';
import { PortalLayout } from './portal-layout.js';

const ConsoleLayout = lazy(() => import('./console-layout.js'));

function Layout(): ReactNode {
  const { may, must } = useUser();
  return may.view && !must.enrol ? <ConsoleLayout /> : <PortalLayout />;
}

/** A `bare` page has no navigation around it. */
export function SignedIn({ bare }: { bare?: boolean }): ReactNode {
  const session = useQuery(sessionQuery);
  const { pathname, search } = useLocation();
  const user = usePageUser(session.data);
  if (user === undefined)
    return (
      session.error && (
        <main className="auth-layout">
          <Loaded query={session}>{() => null}</Loaded>
        </main>
      )
    );
  if (user === null) {
    const query = pathname === '/' ? '' : `?${new URLSearchParams({ next: pathname + search })}`;
    return <Navigate to={`/sign-in${query}`} replace />;
  }
  return (
    <UserContext key={user.id} value={user}>
      <DialogHost>
        <Suspense>{bare ? <Outlet /> : <Layout />}</Suspense>
      </DialogHost>
    </UserContext>
  );
}

/** Sends a user on, once signed in, to the page that they came for. Only a path of this app is followed. */
export function SignedOut(): ReactNode {
  const { data: user, isLoading, isFetched } = useQuery(sessionQuery);
  const next = useSearchParams()[0].get('next') ?? '';
  const kept = useKeptLocation();
  if (user && kept) return <Navigate to={kept} state={kept.state as unknown} replace />;
  if (user) return <Navigate to={/^\/[a-z]/.test(next) ? next : '/'} replace />;
  return isLoading && !isFetched ? null : <Outlet />;
}

export function WithPasswords(): ReactNode {
  const { search } = useLocation();
  return useSignInOptions().password ? <Outlet /> : <Navigate to={{ pathname: '/sign-in', search }} replace />;
}

/** Only the vendor's page says what is due. An application comes first if it waits for its applicant, or is all they have. */
function startPageOf(latest: Application | undefined, vendors: Membership[]): string {
  const open = vendors.filter(({ status }) => status !== 'closed');
  const isApplying = latest?.awaiting === 'applicant' || (latest?.status === 'pending' && open.length === 0);
  if (isApplying || vendors.length === 0) return '/application';
  const owing = open.find(({ standing }) => standing === 'past_due' || standing === 'action_needed');
  return owing ? `/vendor?slug=${owing.slug}` : '/vendor';
}

function ApplicantLanding(): ReactNode {
  const applications = useQuery(myApplicationsQuery);
  const memberships = useQuery(membershipsQuery);
  return (
    <Loaded query={applications}>
      {([latest]) => (
        <Loaded query={memberships}>{(vendors) => <Navigate to={startPageOf(latest, vendors)} replace />}</Loaded>
      )}
    </Loaded>
  );
}

export function Landing(): ReactNode {
  return useUser().may.view ? <Navigate to="/review" replace /> : <ApplicantLanding />;
}

function GoHome(): ReactNode {
  return (
    <LinkButton to="/" variant="default">
      {t('page.goHome')}
    </LinkButton>
  );
}

export function RequireAbility({ ability }: { ability: Ability }): ReactNode {
  const { may, must, email } = useUser();
  if (must.enrol) return <Navigate to="/two-factor" replace />;
  if (may[ability]) return <Outlet />;
  return (
    <Page title={t('page.noAccess')}>
      <Panel>
        <Empty icon={Lock} title={t('page.noAccessTitle')} action={<GoHome />}>
          {t('page.noAccessText', { email })}
        </Empty>
      </Panel>
    </Page>
  );
}

/** With `unlessAmending`, a pending application can be amended without a verified address. */
export function RequireVerifiedAddress({ unlessAmending }: { unlessAmending?: boolean }): ReactNode {
  const { must, email } = useUser();
  const applications = useQuery({ ...myApplicationsQuery, enabled: must.verify });
  if (!must.verify || (unlessAmending && applications.data?.[0]?.status === 'pending')) return <Outlet />;
  const send = (
    <ActionButton variant="filled" size="sm" act={() => sendVerification(email)} done={t('verify.sent', { email })}>
      {t('verify.send')}
    </ActionButton>
  );
  return (
    <Loaded query={applications}>
      {() => (
        <Page title={t('verify.title')}>
          <Panel>
            <Empty icon={MailCheck} title={t('verify.requiredTitle')} action={send}>
              {t('verify.required', { email })}
            </Empty>
          </Panel>
        </Page>
      )}
    </Loaded>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title={t('page.notFound')}>
      <Panel>
        <Empty icon={Compass} title={t('page.notFoundTitle')} action={<GoHome />}>
          {t('page.badLink')}
        </Empty>
      </Panel>
    </Page>
  );
}
