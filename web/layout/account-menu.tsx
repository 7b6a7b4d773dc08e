import { Box, Menu, UnstyledButton } from '@mantine/core';
import { Download, LogOut, MailCheck, ShieldCheck, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useDownloadMyData } from '../account/my-data.js';
import { useSignOut } from '../account/sign-out.js';
import { sendVerification } from '../account/verification.js';
import { useAction } from '../components/action.js';
import { OneLine } from '../components/text.js';
import { useUser } from '../data/session.js';
import { t } from '../languages/translate.js';

export function AccountMenu({ named }: { named?: boolean }): ReactNode {
  const { name, email, emailVerified } = useUser();
  const verify = useAction(() => sendVerification(email), t('verify.sent', { email }));
  const download = useDownloadMyData();
  const leave = useSignOut();
  return (
    <Menu position={named ? 'top-start' : 'bottom-end'} width={240} shadow="md">
      <Menu.Target>
        <UnstyledButton className="account-button" aria-label={t('nav.account', { name })}>
          <span className="initial" data-letter={[...name][0]?.toUpperCase()} aria-hidden />
          {named && (
            <Box miw={0} fz="sm" fw={500}>
              <OneLine>{name}</OneLine>
            </Box>
          )}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          <OneLine>{email}</OneLine>
        </Menu.Label>
        <Menu.Item component={Link} to="/account" leftSection={<UserRound size={15} />}>
          {t('account.title')}
        </Menu.Item>
        {!emailVerified && (
          <Menu.Item leftSection={<MailCheck size={15} />} onClick={() => verify.mutate()}>
            {t('verify.title')}
          </Menu.Item>
        )}
        <Menu.Item component={Link} to="/two-factor" leftSection={<ShieldCheck size={15} />}>
          {t('twoFactor.title')}
        </Menu.Item>
        <Menu.Item leftSection={<Download size={15} />} disabled={download.isPending} onClick={() => download.mutate()}>
          {t('nav.downloadData')}
        </Menu.Item>
        <Menu.Item leftSection={<LogOut size={15} />} onClick={leave.start}>
          {t('nav.signOut')}
        </Menu.Item>
      </Menu.Dropdown>
      {leave.question}
    </Menu>
  );
}
