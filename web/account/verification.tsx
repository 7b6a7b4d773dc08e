import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { ActionButton } from '../components/action.js';
import { LinkButton } from '../components/buttons.js';
import { answerOf, auth, AuthError } from '../data/auth.js';
import { sessionQuery } from '../data/session.js';
import { t } from '../languages/translate.js';
import { AuthLayout, AuthLink } from './auth-layout.js';
import { SwitchAccountButton } from './sign-out.js';

/** `next` is the page that the link leads on to once the address is verified. */
export function sendVerification(email: string, next?: string): Promise<unknown> {
  return answerOf(auth.sendVerificationEmail({ email, callbackURL: next && `/app${next}` }));
}

/** Where a mailed link leads. It changes nothing until the account's holder, signed in, confirms. */
export function VerifyEmail(): ReactNode {
  const { data: user, isPending } = useQuery(sessionQuery);
  const [search] = useSearchParams();
  const [isForAnother, setIsForAnother] = useState(false);
  const navigate = useNavigate();
  const here = `/verify-email?${search}`;

  async function verify(): Promise<void> {
    try {
      await answerOf(auth.verifyEmail({ query: { token: search.get('token') ?? '' } }));
    } catch (error) {
      if (!(error instanceof AuthError) || error.statusCode >= 500) throw error;
      return error.code === 'EMAIL_MISMATCH' ? setIsForAnother(true) : navigate('/verified?error=expired');
    }
    // The link itself now leads on to its callbackURL, which the server holds to the trusted origins.
    if (search.has('callbackURL')) location.replace(`/api/auth${here}`);
    else await navigate('/verified', { replace: true });
  }

  if (isPending) return null;
  if (!user) {
    return (
      <AuthLayout title={t('verify.title')} lead={t('verify.signInFirst')}>
        <LinkButton to={`/sign-in?${new URLSearchParams({ next: here })}`}>{t('signIn.submit')}</LinkButton>
      </AuthLayout>
    );
  }
  return isForAnother ? (
    <AuthLayout title={t('verify.otherAccount')} lead={t('account.signedInAs', { email: user.email })}>
      <SwitchAccountButton next={here} />
    </AuthLayout>
  ) : (
    <AuthLayout title={t('verify.title')} lead={t('verify.lead', { email: user.email })}>
      <ActionButton variant="filled" size="sm" act={verify}>
        {t('verify.submit')}
      </ActionButton>
    </AuthLayout>
  );
}

export function Verified(): ReactNode {
  const user = useQuery(sessionQuery).data;
  const failed = useSearchParams()[0].has('error');
  if (!failed || user?.emailVerified) {
    return (
      <AuthLayout title={t('verify.doneTitle')} lead={t('verify.doneLead')}>
        <LinkButton to="/">{t('common.continue')}</LinkButton>
      </AuthLayout>
    );
  }
  return (
    <AuthLayout
      title={t('account.linkExpired')}
      lead={t('verify.expiredLead')}
      footer={<AuthLink to="/">{t('verify.skip')}</AuthLink>}
    >
      {user ? (
        <ActionButton
          variant="filled"
          size="sm"
          act={() => sendVerification(user.email)}
          done={t('verify.sent', { email: user.email })}
        >
          {t('verify.sendAgain')}
        </ActionButton>
      ) : (
        <LinkButton to={`/sign-in?${new URLSearchParams({ next: '/verified?error=expired' })}`}>
          {t('verify.signInForLink')}
        </LinkButton>
      )}
    </AuthLayout>
  );
}
