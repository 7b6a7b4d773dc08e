import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { type Entries, Form, SubmitButton } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession } from '../data/session.js';
import { rich, t } from '../languages/translate.js';
import { AuthLayout, AuthLink, ForgotPasswordLink, useInvitationHint } from './auth-layout.js';
import { EmailField, NameField, PasswordField } from './fields.js';
import { SignInMethods } from './provider.js';
import { sendVerification } from './verification.js';

async function signUp({ text }: Entries): Promise<void> {
  const { user } = await answerOf(
    auth.signUp.email({ name: text('name'), email: text('email'), password: text('password') }),
  );
  sendVerification(user.email).then(
    () => toast(t('signUp.linkSent', { email: user.email })),
    () => toast.error(t('signUp.linkNotSent')),
  );
  await enterSession();
}

export function SignUp(): ReactNode {
  return (
    <AuthLayout
      title={t('signUp.title')}
      lead={useInvitationHint() ?? t('signUp.lead')}
      footer={rich('signUp.haveAccount', { link: <AuthLink to="/sign-in">{t('signIn.submit')}</AuthLink> })}
    >
      <SignInMethods>
        <Form onSubmit={signUp}>
          {({ errors }) => (
            <>
              <NameField autoFocus />
              <EmailField />
              <PasswordField isNew />
              <SubmitButton mt={4}>{t('signUp.submit')}</SubmitButton>
              {errors.email && <ForgotPasswordLink />}
            </>
          )}
        </Form>
      </SignInMethods>
    </AuthLayout>
  );
}
