import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { ActionButton } from '../components/action.js';
import { answerOf, auth } from '../data/auth.js';
import { sessionQuery } from '../data/session.js';
import { AuthLayout, AuthLink } from './auth-layout.js';

export function sendVerification(email: string): Promise<unknown> {
  return answerOf(auth.sendVerificationEmail({ email }));
}

export function Verified(): ReactNode {
  const user = useQuery(sessionQuery).data;
  const failed = useSearchParams()[0].has('error');
  if (!failed || user?.emailVerified) {
    return (
      <AuthLayout title="Your address is verified" lead="Thank you. There is nothing more to do here.">
        <Button component={Link} to="/">
          Continue
        </Button>
      </AuthLayout>
    );
  }
  return (
    <AuthLayout
      title="This link no longer works"
      lead="A link works for an hour."
      footer={<AuthLink to="/">Continue without verifying</AuthLink>}
    >
      {user ? (
        <ActionButton
          variant="filled"
          size="sm"
          act={() => sendVerification(user.email)}
          done={`A link is on its way to ${user.email}.`}
        >
          Send a new link
        </ActionButton>
      ) : (
        <Button component={Link} to={`/sign-in?${new URLSearchParams({ next: '/verified?error=expired' })}`}>
          Sign in to get a new link
        </Button>
      )}
    </AuthLayout>
  );
}
