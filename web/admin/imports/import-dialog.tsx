import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Import, ImportOptions } from '../../../client/index.js';
import { counted } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { FiguresDialog } from '../../staff/figures-dialog.js';
import { Remarks } from './remarks.js';

interface ImportDialogProps {
  dryRun: Import;
  start(options: ImportOptions): Promise<void>;
  onClose(): void;
}

/** Imports only under the dry run's version of the policy. A file without new sellers can only send invitations. */
export function ImportDialog({ dryRun: { id, created, invitable }, start, onClose }: ImportDialogProps): ReactNode {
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
