import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { toast } from 'sonner';
import { DialogButton } from '../components/dialog.js';
import { type Entries, Form, SubmitButton } from '../components/form.js';
import { Notice } from '../components/notice.js';
import { Hint } from '../components/text.js';
import { answerOf, auth } from '../data/auth.js';
import { useUser } from '../data/session.js';
import { t } from '../languages/translate.js';
import { AuthLayout, AuthLink } from './auth-layout.js';
import { EmailField, PasswordField } from './fields.js';
import { SwitchAccountButton } from './sign-out.js';

export function ChangeAddress({ onAsked }: { onAsked(email: string): void }): ReactNode {
  async function ask({ text }: Entries): Promise<void> {
    const body = { email: text('email').trim(), password: text('password') };
    await answerOf(auth.$fetch('/request-address-change', { method: 'POST', body }));
    onAsked(body.email);
  }
  const label = t('newAddress.change');
  return (
    <DialogButton label={label} button={{ size: 'xs' }} confirm={t('verify.send')} onSubmit={ask} withFields>
      <EmailField label={t('newAddress.label')} autoComplete="off" data-autofocus />
      <PasswordField />
      <Hint>{t('newAddress.effect')}</Hint>
    </DialogButton>
  );
}

/** Where the mailed link leads. A mail scanner follows every link, so nothing changes until the holder confirms. */
export function ConfirmAddress(): ReactNode {
  const { email } = useUser();
  const token = useSearchParams()[0].get('token') ?? '';
  const navigate = useNavigate();
  async function confirm(): Promise<void> {
    const sent = auth.$fetch<{ email: string }>('/confirm-address-change', { method: 'POST', body: { token } });
    toast.success(t('newAddress.done', { email: (await answerOf(sent)).email }));
    await navigate('/account', { replace: true });
  }
  return (
    <AuthLayout
      title={t('newAddress.title')}
      lead={t('newAddress.lead', { email })}
      footer={<AuthLink to="/account">{t('account.title')}</AuthLink>}
    >
      <Form onSubmit={confirm}>
        {({ errors }) => (
          <>
            {errors.email && <Notice tone="bad">{errors.email}</Notice>}
            <SubmitButton>{t('newAddress.confirm')}</SubmitButton>
          </>
        )}
      </Form>
      <SwitchAccountButton next={`/account/address?${new URLSearchParams({ token })}`} />
    </AuthLayout>
  );
}
