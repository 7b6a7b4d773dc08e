import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import type { StaffInvitation } from '../../client/index.js';
import { ActionButton } from '../components/action.js';
import { DialogButton } from '../components/dialog.js';
import { type Entries, TextField } from '../components/form.js';
import { Pill } from '../components/notice.js';
import { Row } from '../components/panel.js';
import { Hint, OneLine } from '../components/text.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';
import type { StaffRole } from '../data/session.js';
import { RolePills, RolesField } from './roles-field.js';

async function invite({ text, list }: Entries): Promise<void> {
  const { email } = await api.staff.invite({ email: text('email'), roles: list('roles') as StaffRole[] });
  toast.success(`An invitation is on its way to ${email}.`);
}

export function InviteStaffButton(): ReactNode {
  return (
    <DialogButton
      label="Add staff"
      button={{ variant: 'filled' }}
      confirm="Send invitation"
      onSubmit={invite}
      withFields
    >
      <TextField
        name="email"
        label="Email"
        inputMode="email"
        description="They get the roles once they accept the link in the mail. It lasts seven days."
        data-autofocus
      />
      <RolesField held={['reviewer']} />
    </DialogButton>
  );
}

function RolesAndActions({ id, email, roles }: StaffInvitation): ReactNode {
  return (
    <>
      <RolePills roles={roles} />
      <ActionButton act={() => api.staff.invite({ email, roles })} done="A new link is on its way.">
        Resend
      </ActionButton>
      <ActionButton act={() => api.staff.cancelInvitation(id)} done="The invitation is cancelled.">
        Cancel
      </ActionButton>
    </>
  );
}

export function InvitationRow(invitation: StaffInvitation): ReactNode {
  return (
    <Row
      title={<OneLine>{invitation.email}</OneLine>}
      detail={
        <>
          Expires <Time at={invitation.expiresAt} />
        </>
      }
    >
      <Pill tone="info">Invited</Pill>
      <RolesAndActions {...invitation} />
    </Row>
  );
}

/** The invitation of someone who is staff already. Accepting it verifies their address, and adds its roles to theirs. */
export function MemberInvitation(invitation: StaffInvitation): ReactNode {
  return (
    <Group gap="xs" mt="xs">
      <Hint>
        An invitation, which expires <Time at={invitation.expiresAt} />, adds
      </Hint>
      <RolesAndActions {...invitation} />
    </Group>
  );
}
