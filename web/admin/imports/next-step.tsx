import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Import, ImportOptions } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { send, sentFor } from './chosen-files.js';
import { ImportDialog } from './import-dialog.js';
import { ReadingFields, readingOptionsIn } from './reading-fields.js';

/** What follows a dry run. */
export function NextStep(dryRun: Import): ReactNode {
  const { id, created, invitable } = dryRun;
  const [asking, setAsking] = useState(false);
  const navigate = useNavigate();
  const sent = sentFor(id);
  if (!sent) {
    const again = <SmallLinkButton to="/imports">Choose the file</SmallLinkButton>;
    return (
      <Notice tone="neutral" title="This was a dry run" action={again}>
        It changed nothing. To import the file, choose it again.
      </Notice>
    );
  }

  async function sendAgain(options: ImportOptions): Promise<void> {
    if (sent) await navigate(`/imports/${(await send(sent.file, { ...sent.options, ...options })).id}`);
  }
  const changesNothing = created + invitable === 0;
  const actions = (
    <Group gap="xs">
      <DialogButton
        label="Read it differently…"
        button={{ size: 'xs' }}
        title="Check the file again"
        confirm="Check again"
        onSubmit={(entries) => sendAgain(readingOptionsIn(entries))}
        withFields
      >
        <ReadingFields given={sent.options} stacked />
      </DialogButton>
      <Button size="xs" disabled={changesNothing} onClick={() => setAsking(true)}>
        {created === 0 && invitable > 0 ? 'Invite…' : 'Import…'}
      </Button>
      {asking && <ImportDialog dryRun={dryRun} start={sendAgain} onClose={() => setAsking(false)} />}
    </Group>
  );
  return (
    <Notice tone="info" title="This was a dry run" action={actions}>
      {changesNothing
        ? 'This file has nobody to import, and nobody to invite.'
        : 'Nothing has changed yet. Look through the columns and the outcome first.'}
    </Notice>
  );
}
