import { Button, CopyButton, Group, Stack, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../components/dialog.js';
import { Notice } from '../components/notice.js';

interface SecretDialogProps {
  title: string;
  secret: string;
  onClose(): void;
}

export function SecretDialog({ title, secret, onClose }: SecretDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Notice tone="warn">Copy it now. It is shown only this once.</Notice>
        <Textarea
          aria-label={title}
          value={secret}
          readOnly
          autosize
          onFocus={({ target }) => target.select()}
          styles={{ input: { fontFamily: 'monospace' } }}
          data-autofocus
        />
        <Group justify="flex-end" gap="xs">
          {/* A page that is not served over HTTPS has no clipboard to write to. */}
          {isSecureContext && (
            <CopyButton value={secret}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
          )}
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
