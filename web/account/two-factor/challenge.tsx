import { Anchor } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type Entries, Form, SubmitButton } from '../../components/form.js';
import { answerOf, auth } from '../../data/auth.js';
import { enterSession } from '../../data/session.js';
import { t } from '../../languages/translate.js';
import { AuthLayout, AuthLink } from '../auth-layout.js';
import { CodeField } from '../fields.js';

/** The second step of signing in, after a password or the provider. */
export function Challenge(): ReactNode {
  const [isBackup, setIsBackup] = useState(false);
  async function answer({ text }: Entries): Promise<void> {
    const code = text('code');
    if (isBackup) await answerOf(auth.twoFactor.verifyBackupCode({ code }));
    else await answerOf(auth.twoFactor.verifyTotp({ code }));
    await enterSession();
  }

  return (
    <AuthLayout
      title={t('twoFactor.challengeTitle')}
      lead={t(isBackup ? 'twoFactor.backupLead' : 'twoFactor.challengeLead')}
      footer={<AuthLink to="/sign-in">{t('password.backToSignIn')}</AuthLink>}
    >
      <Form key={String(isBackup)} onSubmit={answer}>
        <CodeField isBackup={isBackup} autoFocus />
        <SubmitButton mt={4}>{t('signIn.submit')}</SubmitButton>
        <Anchor component="button" type="button" fw={500} onClick={() => setIsBackup(!isBackup)}>
          {t(isBackup ? 'twoFactor.useApp' : 'twoFactor.useBackup')}
        </Anchor>
      </Form>
    </AuthLayout>
  );
}
