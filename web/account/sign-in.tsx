import { Button, Center } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Entries, Form } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession } from '../data/session.js';
import { rich, t } from '../languages/translate.js';
import { AuthLayout, AuthLink, EmailField, PasswordField, useInvitationHint } from './auth-layout.js';

async function signIn({ text }: Entries): Promise<void> {
  await answerOf(auth.signIn.email({ email: text('email'), password: text('password') }));
  await enterSession();
}

export function SignIn(): ReactNode {
  return (
    <AuthLayout
      title={t('signIn.title')}
      lead={useInvitationHint()}
      footer={rich('signIn.newHere', { link: <AuthLink to="/sign-up">{t('signUp.title')}</AuthLink> })}
    >
      <Form onSubmit={signIn}>
        {({ errors, busy }) => (
          <>
            <EmailField error={errors.email} autoFocus />
            <PasswordField error={errors.password} />
            <Button type="submit" loading={busy} mt={4}>
              {t('signIn.submit')}
            </Button>
            <Center>
              <AuthLink to="/forgot-password">{t('signIn.forgot')}</AuthLink>
            </Center>
          </>
        )}
      </Form>
    </AuthLayout>
  );
}
