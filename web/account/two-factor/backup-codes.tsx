import { Button, Code, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/notice.js';
import { t } from '../../languages/translate.js';

export function BackupCodes({ codes, onSaved }: { codes: string[]; onSaved(): void }): ReactNode {
  const file = `data:text/plain,${encodeURIComponent(`${codes.join('\n')}\n`)}`;
  return (
    <>
      <Notice tone="warn">{t('twoFactor.shownOnce')}</Notice>
      <SimpleGrid cols={2} spacing="xs" verticalSpacing="xs" translate="no">
        {codes.map((code) => (
          <Code key={code} fz="sm" ta="center" py={4}>
            {code}
          </Code>
        ))}
      </SimpleGrid>
      <Stack gap="xs">
        <Button component="a" href={file} download="backup-codes.txt" variant="default" autoFocus>
          {t('twoFactor.download')}
        </Button>
        <Button onClick={onSaved}>{t('twoFactor.saved')}</Button>
      </Stack>
    </>
  );
}
