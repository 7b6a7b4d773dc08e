import { type ReactNode, useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { toast } from 'sonner';
import { LinkButton } from '../components/buttons.js';
import { DialogButton } from '../components/dialog.js';
import { type Entries, Form, SubmitButton, useFieldErrors } from '../components/form.js';
import { Notice } from '../components/notice.js';
import { Hint } from '../components/text.js';
import { answerOf, auth } from '../data/auth.js';
import { enterSession } from '../data/session.js';
import { t } from '../languages/translate.js';
import { AuthLayout, AuthLink } from './auth-layout.js';
import { EmailField, PasswordField } from './fields.js';

function BackToSignIn(): ReactNode {
  return <AuthLink to="/sign-in">{t('password.backToSignIn')}</AuthLink>;
}

export function ForgotPassword(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  async function ask({ text }: Entries): Promise<void> {
    await answerOf(auth.requestPasswordReset({ email: text('email') }));
    setSentTo(text('email'));
  }

  if (sentTo) {
    const lead = t('password.sentLead', { email: sentTo });
    return <AuthLayout title={t('password.sentTitle')} lead={lead} footer={<BackToSignIn />} />;
  }
  return (
    <AuthLayout title={t('password.forgotTitle')} lead={t('password.forgotLead')} footer={<BackToSignIn />}>
      <Form onSubmit={ask}>
        <EmailField autoFocus />
        <SubmitButton mt={4}>{t('password.send')}</SubmitButton>
      </Form>
    </AuthLayout>
  );
}

/** A page and not a toast, since nobody should miss it. */
function FactorRemoved(): ReactNode {
  return (
    <AuthLayout title={t('twoFactor.removed')} lead={t('password.changed')} footer={<BackToSignIn />}>
      <Notice tone="warn">{t('twoFactor.removedEffect')}</Notice>
      <LinkButton to="/sign-in?next=/two-factor" replace>
        {t('twoFactor.setUpAgain')}
      </LinkButton>
    </AuthLayout>
  );
}

export function ResetPassword(): ReactNode {
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const [hasLostFactor, setHasLostFactor] = useState(false);
  const token = search.get('token');
  if (hasLostFactor) return <FactorRemoved />;
  if (!token) {
    return (
      <AuthLayout title={t('account.linkExpired')} lead={t('password.expiredLead')} footer={<BackToSignIn />}>
        <LinkButton to="/forgot-password">{t('password.askAgain')}</LinkButton>
      </AuthLayout>
    );
  }

  const reset = async ({ text }: Entries): Promise<void> => {
    const answer = await answerOf(auth.resetPassword({ token, newPassword: text('password') }));
    await enterSession();
    if ('twoFactorRemoved' in answer) return setHasLostFactor(true);
    toast.success(t('password.changed'));
    await navigate('/sign-in', { replace: true });
  };
  return (
    <AuthLayout title={t('password.resetTitle')} lead={t('password.resetLead')} footer={<BackToSignIn />}>
      {search.get('removes') === 'factor' && <Notice tone="warn">{t('password.removesFactor')}</Notice>}
      <Form onSubmit={reset}>
        <PasswordField label={t('account.newPassword')} isNew />
        <SubmitButton mt={4}>{t('password.change')}</SubmitButton>
      </Form>
    </AuthLayout>
  );
}

function PasswordFields(): ReactNode {
  // Both inputs are named `password`, and every refusal but this one is about the new password.
  const isWrong = useFieldErrors().password === t('error.notYourPassword');
  return (
    <>
      <PasswordField label={t('password.present')} hidesError={!isWrong} data-autofocus />
      <PasswordField label={t('account.newPassword')} isNew hidesError={isWrong} />
    </>
  );
}

export function ChangePassword({ onChanged }: { onChanged(): void }): ReactNode {
  async function change({ list }: Entries): Promise<void> {
    const [currentPassword = '', newPassword = ''] = list('password');
    await answerOf(auth.changePassword({ currentPassword, newPassword, revokeOtherSessions: true }));
    toast.success(t('password.changedHere'));
    onChanged();
  }

  return (
    <DialogButton label={t('password.change')} button={{ size: 'xs' }} onSubmit={change} withFields>
      <PasswordFields />
      <Hint>{t('password.changeEffect')}</Hint>
    </DialogButton>
  );
}
