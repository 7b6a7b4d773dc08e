import { Anchor, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { ActionButton } from '../../components/action.js';
import { DialogButton } from '../../components/dialog.js';
import { type Entries, Form, SubmitButton } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { Loaded } from '../../components/states.js';
import { answerOf, auth } from '../../data/auth.js';
import { enterSession, useSignInOptions, useUser } from '../../data/session.js';
import { signInMethodsQuery } from '../../data/user-queries.js';
import { t } from '../../languages/translate.js';
import { AuthLayout, AuthLink } from '../auth-layout.js';
import { PasswordField } from '../fields.js';
import { useSignOut } from '../sign-out.js';
import { sendVerification } from '../verification.js';
import { BackupCodes, Enrolment } from './enrolment.js';

/** What the server shows only once. The backup codes are shown after the enrolment. */
interface Secrets {
  totpURI?: string;
  backupCodes: string[];
}

interface ControlsProps {
  needsPassword: boolean;
  onSecrets(secrets: Secrets): void;
}

const passwordIn = ({ text }: Entries): { password?: string } => ({ password: text('password') || undefined });

function SetUp({ needsPassword, onSecrets }: ControlsProps): ReactNode {
  const begin = async (entries: Entries): Promise<void> =>
    onSecrets((await answerOf(auth.twoFactor.enable(passwordIn(entries)))) as Secrets);
  return (
    <Form onSubmit={begin}>
      {needsPassword && <PasswordField />}
      <SubmitButton>{t('twoFactor.setUp')}</SubmitButton>
    </Form>
  );
}

function Manage({ needsPassword, onSecrets }: ControlsProps): ReactNode {
  const renew = async (entries: Entries): Promise<void> =>
    onSecrets(await answerOf(auth.twoFactor.generateBackupCodes(passwordIn(entries))));
  const turnOff = (entries: Entries): Promise<void> =>
    answerOf(auth.twoFactor.disable(passwordIn(entries))).then(enterSession);

  return (
    <Stack gap="xs">
      <DialogButton label={t('twoFactor.renew')} withFields={needsPassword} onSubmit={renew}>
        {t('twoFactor.renewWarning')}
        {needsPassword && <PasswordField data-autofocus />}
      </DialogButton>
      <DialogButton label={t('twoFactor.turnOff')} danger withFields={needsPassword} onSubmit={turnOff}>
        {t('twoFactor.turnOffWarning')}
        {needsPassword && <PasswordField data-autofocus />}
      </DialogButton>
    </Stack>
  );
}

/** A password reset takes an unverified account over, and removes its factor. */
function VerifyAddress(): ReactNode {
  const { email, twoFactorEnabled } = useUser();
  return (
    <Stack gap="xs">
      <Notice tone="warn">{t(twoFactorEnabled ? 'twoFactor.verifyToKeep' : 'twoFactor.verifyFirst')}</Notice>
      {!twoFactorEnabled && <Text size="sm">{t('verify.required', { email })}</Text>}
      <ActionButton
        variant="filled"
        size="sm"
        act={() => sendVerification(email, '/two-factor')}
        done={t('verify.sent', { email })}
      >
        {t('verify.send')}
      </ActionButton>
    </Stack>
  );
}

function WayOut(): ReactNode {
  const leave = useSignOut();
  if (!useUser().must.enrol) return <AuthLink to="/">{t('page.goHome')}</AuthLink>;
  return (
    <>
      <Anchor component="button" fw={500} onClick={leave.start}>
        {t('nav.signOut')}
      </Anchor>
      {leave.question}
    </>
  );
}

export default function TwoFactorPage(): ReactNode {
  const { emailVerified, twoFactorEnabled, must } = useUser();
  const { password } = useSignInOptions();
  const methods = useQuery(signInMethodsQuery);
  const [secrets, setSecrets] = useState<Secrets>();
  const navigate = useNavigate();

  if (secrets?.totpURI) {
    return (
      <AuthLayout title={t('twoFactor.scanTitle')} lead={t('twoFactor.scanLead')} footer={<WayOut />}>
        <Enrolment totpUri={secrets.totpURI} onDone={() => setSecrets({ backupCodes: secrets.backupCodes })} />
      </AuthLayout>
    );
  }
  if (secrets) {
    return (
      <AuthLayout title={t('twoFactor.codesTitle')} lead={t('twoFactor.codesLead')}>
        <BackupCodes codes={secrets.backupCodes} onSaved={() => void navigate('/')} />
      </AuthLayout>
    );
  }
  const Controls = twoFactorEnabled ? Manage : SetUp;
  return (
    <AuthLayout title={t('twoFactor.title')} lead={t('twoFactor.lead')} footer={<WayOut />}>
      {must.enrol && <Notice tone="warn">{t('twoFactor.required')}</Notice>}
      {twoFactorEnabled && <Notice tone="good">{t('twoFactor.isOn')}</Notice>}
      {!emailVerified && <VerifyAddress />}
      {(emailVerified || twoFactorEnabled) && (
        <Loaded query={methods}>
          {(held) => <Controls needsPassword={password && held.includes('credential')} onSecrets={setSecrets} />}
        </Loaded>
      )}
    </AuthLayout>
  );
}
