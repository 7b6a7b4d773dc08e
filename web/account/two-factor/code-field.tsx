import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../languages/translate.js';

interface CodeFieldProps {
  isBackup?: boolean;
  autoFocus?: boolean;
  error?: string;
}

export function CodeField({ isBackup, autoFocus, error }: CodeFieldProps): ReactNode {
  return (
    <TextInput
      name="code"
      label={t(isBackup ? 'twoFactor.backupCode' : 'twoFactor.code')}
      inputMode={isBackup ? 'text' : 'numeric'}
      autoComplete={isBackup ? 'off' : 'one-time-code'}
      autoCapitalize="none"
      spellCheck={false}
      required
      withAsterisk={false}
      autoFocus={autoFocus}
      error={error}
    />
  );
}
