import { Button, Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Import, ImportOptions } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { FiguresDialog } from '../../staff/figures-dialog.js';
import { send, sentFor } from './chosen-files.js';
import { ReadingFields, readingOptionsIn } from './reading-fields.js';
import { Remarks } from './remarks.js';

interface ImportDialogProps {
  dryRun: Import;
  start(options: ImportOptions): Promise<void>;
  onClose(): void;
}

/** Imports only under the dry run's version of the policy. A file without new sellers can only send invitations. */
function ImportDialog({ dryRun: { id, created, invitable }, start, onClose }: ImportDialogProps): ReactNode {
  const onlyInvites = created === 0;
  const owners = `the owners of ${counted(invitable, 'vendor')}`;
  return (
    <FiguresDialog
      title={onlyInvites ? `Invite ${owners}?` : `Import ${counted(created, 'vendor')}?`}
      confirm={onlyInvites ? 'Send invitations' : 'Import'}
      size={560}
      // The dry run is read again, since the deadline that it names counts from now.
      read={(signal) => api.imports.get(id, { signal })}
      onSubmit={({ policyVersion }, { text }) =>
        start({ dryRun: false, invite: onlyInvites || text('invite') !== '', policyVersion })
      }
      onClose={onClose}
    >
      {(shown) => (
        <>
          <Text>
            {onlyInvites
              ? 'No vendor is new. Those who have had no invitation yet get a mail on how to get in. '
              : 'Each is approved at once, and this cannot be undone. '}
            {shown.failed > 0 && `The ${counted(shown.failed, 'failed row')} can be mended and sent later.`}
          </Text>
          <Remarks shown={shown} limit={5} />
          <Text c="dimmed">
            The file was checked <Time at={shown.createdAt} />. An account or a vendor that has come since is not
            counted, and an owner whose address is not verified is signed out all the same.
          </Text>
          {!onlyInvites && (
            <Checkbox
              name="invite"
              label="Mail each owner how to get in"
              description={`That is ${owners}. To invite them later instead, import the same file again then. Suspended vendors get no mail.`}
            />
          )}
        </>
      )}
    </FiguresDialog>
  );
}

/** The notice after a dry run, with the buttons to check the file again or to import it. */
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
