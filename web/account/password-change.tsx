import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { DialogButton } from '../components/dialog.js';
import type { Entries } from '../components/form.js';
import { answerOf, auth } from '../data/auth.js';
import { t } from '../languages/translate.js';
import { PasswordField } from './auth-layout.js';

export function ChangePassword({ onChanged }: { onChanged(): void }): ReactNode {
  async function change({ list }: Entries): Promise<void> {
    const [currentPassword = '', newPassword = ''] = list('password');
    await answerOf(auth.changePassword({ currentPassword, newPassword, revokeOtherSessions: true }));
    toast.success(t('password.changedHere'));
    onChanged();
  }
  const label = t('password.change');
  return (
    <DialogButton label={label} button={{ size: 'xs' }} title={label} confirm={label} onSubmit={change}>
      {({ password: error }) => {
        // Both inputs are named `password`, and every refusal but this one is about the new password.
        const isWrong = error === t('error.notYourPassword');
        return (
          <>
            <PasswordField label={t('password.present')} error={isWrong ? error : undefined} data-autofocus />
            <PasswordField label={t('account.newPassword')} isNew error={isWrong ? undefined : error} />
            <Text c="dimmed" size="xs">
              {t('password.changeEffect')}
            </Text>
          </>
        );
      }}
    </DialogButton>
  );
}
