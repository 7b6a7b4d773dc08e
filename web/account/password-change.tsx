import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { DialogButton } from '../components/dialog.js';
import { type Entries, useFieldError } from '../components/form.js';
import { Hint } from '../components/text.js';
import { answerOf, auth } from '../data/auth.js';
import { t } from '../languages/translate.js';
import { PasswordField } from './fields.js';

function PasswordFields(): ReactNode {
  // Both inputs are named `password`, and every refusal but this one is about the new password.
  const isWrong = useFieldError('password') === t('error.notYourPassword');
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
