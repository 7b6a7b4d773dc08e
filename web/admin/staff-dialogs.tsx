import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StaffMember, StaffMemberDetail } from '../../client/index.js';
import { ListNotice, Notice } from '../components/notice.js';
import { counted } from '../components/text.js';
import { api } from '../data/api.js';
import { type StaffRole, useUser } from '../data/session.js';
import { FiguresDialog } from '../staff/figures-dialog.js';
import { RolesField } from './roles-field.js';
import { roleTerms } from './roles.js';

interface StaffDialogProps {
  /** The member as the list showed them when the dialog was opened. */
  member: StaffMember;
  onClose(): void;
}

/** The request names the roles that were shown, so that it cannot overwrite a colleague's change. */
export function RolesDialog({ member: { id, name, roles }, onClose }: StaffDialogProps): ReactNode {
  return (
    <FiguresDialog
      title={
        <>
          Roles of <bdi>{name}</bdi>
        </>
      }
      confirm="Save"
      read={(signal) => api.staff.get(id, { signal })}
      onSubmit={(seen, { list }) =>
        api.staff.setRoles({ email: seen.email, roles: list('roles') as StaffRole[], replaces: seen.roles })
      }
      onClose={onClose}
      fields={<RolesField held={roles} />}
    >
      {(seen) => (
        <>
          {seen.roles.join() !== roles.join() && (
            <Notice tone="warn" title="Someone else has changed their roles">
              They now have: {seen.roles.map((role) => roleTerms[role].label).join(', ')}. Saving replaces that.
            </Notice>
          )}
          {seen.sentInvitations > 0 && (
            <Notice tone="info">
              Taking Super admin away ends the {counted(seen.sentInvitations, 'open invitation')} that they sent.
            </Notice>
          )}
        </>
      )}
    </FiguresDialog>
  );
}

function Consequences({ id, sentInvitations, apiKeys, claims }: StaffMemberDetail): ReactNode {
  const lines = [
    id === useUser().id && 'This is your own account. Only another super admin can let you in again.',
    sentInvitations > 0 && `It ends the ${counted(sentInvitations, 'open invitation')} that they sent.`,
    apiKeys > 0 && `It does not revoke the ${counted(apiKeys, 'API key')} that they made.`,
    claims > 0 && `It does not release the ${counted(claims, 'application')} that they have claimed.`,
  ].filter((line) => line !== false);
  return <ListNotice tone="warn" lines={lines} />;
}

export function RemoveStaffDialog({ member: { id, name }, onClose }: StaffDialogProps): ReactNode {
  return (
    <FiguresDialog
      title={
        <>
          Remove <bdi>{name}</bdi> from staff?
        </>
      }
      confirm="Remove"
      danger
      read={(signal) => api.staff.get(id, { signal })}
      onSubmit={() => api.staff.remove(id)}
      onClose={onClose}
    >
      {(seen) => (
        <>
          <Text>They lose every staff role at once. Their account and their past decisions stay.</Text>
          <Consequences {...seen} />
        </>
      )}
    </FiguresDialog>
  );
}
