import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { toast } from 'sonner';
import { type Entries, Form } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession } from '../data/session.js';
import { AuthLayout, AuthLink, EmailField, PasswordField } from './auth-layout.js';

const backToSignIn = <AuthLink to="/sign-in">Back to sign-in</AuthLink>;

export function ForgotPassword(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  async function ask({ text }: Entries): Promise<void> {
    await answerOf(auth.requestPasswordReset({ email: text('email') }));
    setSentTo(text('email'));
  }

  if (sentTo) {
    const lead = `If ${sentTo} has an account, a link is on its way. It works once, within an hour.`;
    return <AuthLayout title="Check your mail" lead={lead} footer={backToSignIn} />;
  }
  return (
    <AuthLayout title="Reset your password" lead="We will mail you a link to choose a new one." footer={backToSignIn}>
      <Form onSubmit={ask}>
        {({ errors, busy }) => (
          <>
            <EmailField error={errors.email} autoFocus />
            <Button type="submit" loading={busy} mt={4}>
              Send the link
            </Button>
          </>
        )}
      </Form>
    </AuthLayout>
  );
}

export function ResetPassword(): ReactNode {
  const navigate = useNavigate();
  const token = useSearchParams()[0].get('token');
  if (!token) {
    return (
      <AuthLayout title="This link no longer works" lead="A link works once, within an hour." footer={backToSignIn}>
        <Button component={Link} to="/forgot-password">
          Ask for a new link
        </Button>
      </AuthLayout>
    );
  }

  const reset = async ({ text }: Entries): Promise<void> => {
    await answerOf(auth.resetPassword({ token, newPassword: text('password') }));
    await enterSession();
    toast.success('Your password is changed. Sign in with the new one.');
    await navigate('/sign-in', { replace: true });
  };
  return (
    <AuthLayout title="Choose a new password" lead="This signs you out on every device." footer={backToSignIn}>
      <Form onSubmit={reset}>
        {({ errors, busy }) => (
          <>
            <PasswordField label="New password" isNew error={errors.password} />
            <Button type="submit" loading={busy} mt={4}>
              Change password
            </Button>
          </>
        )}
      </Form>
    </AuthLayout>
  );
}
