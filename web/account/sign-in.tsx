import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { type Entries, Form, SubmitButton } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession, useSignInOptions } from '../data/session.js';
import { rich, t } from '../languages/translate.js';
import { useKeptLocation } from '../layout/kept-page.js';
import { AuthLayout, AuthLink, ForgotPasswordLink, useInvitationHint } from './auth-layout.js';
import { EmailField, PasswordField } from './fields.js';
import { SignInMethods } from './provider.js';

export function SignIn(): ReactNode {
  const { password } = useSignInOptions();
  const { search } = useLocation();
  const invitationHint = useInvitationHint();
  const navigate = useNavigate();
  async function signIn({ text }: Entries): Promise<void> {
    const answer = await answerOf(auth.signIn.email({ email: text('email'), password: text('password') }));
    await ('twoFactorRedirect' in answer ? navigate({ pathname: '/sign-in/code', search }) : enterSession());
  }

  return (
    <AuthLayout
      title={t('signIn.title')}
      lead={useKeptLocation() ? t('signIn.ended') : invitationHint}
      footer={password && rich('signIn.newHere', { link: <AuthLink to="/sign-up">{t('signUp.title')}</AuthLink> })}
    >
      <SignInMethods>
        <Form onSubmit={signIn}>
          <EmailField autoFocus />
          <PasswordField />
          <SubmitButton mt={4}>{t('signIn.submit')}</SubmitButton>
          <ForgotPasswordLink />
        </Form>
      </SignInMethods>
    </AuthLayout>
  );
}
