import { Button, Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Import, ImportOptions } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { send, sentFor } from './chosen-files.js';
import { ReadingFields, readingOptionsIn } from './reading-fields.js';

/** What follows a dry run. */
export function NextStep({ id, created, unchanged, failed }: Import): ReactNode {
  const navigate = useNavigate();
  const sent = sentFor(id);
  if (!sent) {
    const again = (
      <Button component={Link} to="/imports" variant="default" size="xs">
        Choose the file
      </Button>
    );
    return (
      <Notice tone="neutral" title="This was a dry run" action={again}>
        It changed nothing. To import the file, choose it again.
      </Notice>
    );
  }

  async function sendAgain(options: ImportOptions): Promise<void> {
    if (sent) await navigate(`/imports/${(await send(sent.file, { ...sent.options, ...options })).id}`);
  }
  const actions = (
    <Group gap="xs">
      <DialogButton
        label="Read it differently…"
        button={{ size: 'xs' }}
        title="Check the file again"
        confirm="Check again"
        onSubmit={(entries) => sendAgain(readingOptionsIn(entries))}
      >
        {() => <ReadingFields given={sent.options} stacked />}
      </DialogButton>
      <DialogButton
        label="Import…"
        button={{ size: 'xs', variant: 'filled', disabled: created + unchanged === 0 }}
        title={`Import ${counted(created, 'vendor')}?`}
        confirm="Import"
        onSubmit={({ text }) => sendAgain({ dryRun: false, invite: text('invite') !== '' })}
      >
        {() => (
          <>
            <Text>
              Each is approved at once, and this cannot be undone.{' '}
              {sent.options.includeErased && 'Sellers in this file who have been erased come back. '}
              {failed > 0 && `The ${counted(failed, 'failed row')} can be mended and sent later.`}
            </Text>
            <Checkbox
              name="invite"
              label="Mail each owner how to get in"
              description="To invite them later instead, import the same file again then. Suspended vendors get no mail."
            />
          </>
        )}
      </DialogButton>
    </Group>
  );
  return (
    <Notice tone="info" title="This was a dry run" action={actions}>
      Nothing has changed yet. Look through the columns and the outcome first.
    </Notice>
  );
}
