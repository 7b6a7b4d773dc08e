import { Button, Center } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Entries, Form } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession } from '../data/session.js';
import { AuthLayout, AuthLink, EmailField, PasswordField, useInvitationHint } from './auth-layout.js';

async function signIn({ text }: Entries): Promise<void> {
  await answerOf(auth.signIn.email({ email: text('email'), password: text('password') }));
  await enterSession();
}

export function SignIn(): ReactNode {
  return (
    <AuthLayout
      title="Sign in"
      lead={useInvitationHint()}
      footer={
        <>
          New here? <AuthLink to="/sign-up">Create an account</AuthLink>
        </>
      }
    >
      <Form onSubmit={signIn}>
        {({ errors, busy }) => (
          <>
            <EmailField error={errors.email} autoFocus />
            <PasswordField error={errors.password} />
            <Button type="submit" loading={busy} mt={4}>
              Sign in
            </Button>
            <Center>
              <AuthLink to="/forgot-password">Forgot your password?</AuthLink>
            </Center>
          </>
        )}
      </Form>
    </AuthLayout>
  );
}
