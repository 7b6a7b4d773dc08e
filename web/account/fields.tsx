import { PasswordInput, type PasswordInputProps, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextField, useFieldErrors } from '../components/form.js';
import { t } from '../languages/translate.js';

export function EmailField(props: TextInputProps): ReactNode {
  return (
    <TextField
      name="email"
      label={t('account.email')}
      // Not type="email": browsers refuse international addresses that the API takes.
      inputMode="email"
      autoCapitalize="none"
      spellCheck={false}
      autoComplete="username"
      required
      {...props}
    />
  );
}

export function NameField(props: TextInputProps): ReactNode {
  return <TextField name="name" label={t('account.name')} autoComplete="name" dir="auto" required {...props} />;
}

interface PasswordFieldProps extends PasswordInputProps {
  isNew?: boolean;
  /** For a form with two passwords, whose refusal is about the other one. */
  hidesError?: boolean;
}

export function PasswordField({ isNew, hidesError, ...props }: PasswordFieldProps): ReactNode {
  const refusal = useFieldErrors().password;
  const error = hidesError ? undefined : refusal;
  return (
    <PasswordInput
      name="password"
      label={t('account.password')}
      autoComplete={isNew ? 'new-password' : 'current-password'}
      description={isNew && !error && t('account.passwordHint')}
      required
      aria-invalid={Boolean(error)}
      visibilityToggleButtonProps={{ 'aria-label': t('account.showPassword') }}
      error={error}
      {...props}
    />
  );
}

export function CodeField({ isBackup, autoFocus }: { isBackup?: boolean; autoFocus?: boolean }): ReactNode {
  return (
    <TextField
      name="code"
      label={t(isBackup ? 'twoFactor.backupCode' : 'twoFactor.code')}
      inputMode={isBackup ? 'text' : 'numeric'}
      autoComplete={isBackup ? 'off' : 'one-time-code'}
      autoCapitalize="none"
      spellCheck={false}
      required
      autoFocus={autoFocus}
    />
  );
}
