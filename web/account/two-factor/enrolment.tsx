import { Anchor, Button, Code, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { renderSVG } from 'uqr';
import { type Entries, Form, SubmitButton } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { answerOf, auth } from '../../data/auth.js';
import { enterSession } from '../../data/session.js';
import { t } from '../../languages/translate.js';
import { CodeField } from '../fields.js';

/** The factor is on only once the app has shown that it holds the secret. */
export function Enrolment({ totpUri, onDone }: { totpUri: string; onDone(): void }): ReactNode {
  const qrCode = `data:image/svg+xml,${encodeURIComponent(renderSVG(totpUri, { border: 4 }))}`;
  const key = new URLSearchParams(totpUri.split('?')[1]).get('secret') ?? '';
  async function confirm({ text }: Entries): Promise<void> {
    await answerOf(auth.twoFactor.verifyTotp({ code: text('code') }));
    onDone();
    await enterSession();
  }

  return (
    <>
      <Stack gap="xs" align="center" ta="center">
        <img src={qrCode} alt={t('twoFactor.qrCode')} width={212} height={212} />
        <Text c="dimmed">{t('twoFactor.key')}</Text>
        <Code translate="no" fz="sm">
          {key.replace(/.{4}(?!$)/g, '$& ')}
        </Code>
        <Anchor href={totpUri} fw={500} hiddenFrom="sm">
          {t('twoFactor.openApp')}
        </Anchor>
      </Stack>
      <Form onSubmit={confirm}>
        <CodeField />
        <SubmitButton mt={4}>{t('twoFactor.turnOn')}</SubmitButton>
      </Form>
    </>
  );
}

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
