import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { StaffMember } from '../../client/index.js';
import { DialogButton } from '../components/dialog.js';
import { Pill } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Panel } from '../components/panel.js';
import { Row } from '../components/row.js';
import { Loaded } from '../components/states.js';
import { OneLine } from '../components/text.js';
import { api } from '../data/api.js';
import { type StaffRole, useSignInOptions } from '../data/session.js';
import { RolePills, RolesField } from './roles-field.js';
import { InviteStaffButton, StaffInvitations } from './staff-invitations.js';

function StaffRow({ member }: { member: StaffMember }): ReactNode {
  const { id, name, email, emailVerified, twoFactorEnabled, roles } = member;
  const { requireStaffTwoFactor } = useSignInOptions();
  return (
    <Row title={<OneLine>{name}</OneLine>} detail={<OneLine>{email}</OneLine>}>
      {!emailVerified && <Pill tone="warn">Address not verified</Pill>}
      {twoFactorEnabled && <Pill tone="good">Two factors</Pill>}
      {!twoFactorEnabled && requireStaffTwoFactor && <Pill tone="warn">No second factor yet</Pill>}
      <RolePills roles={roles} />
      <DialogButton
        label="Change roles"
        button={{ size: 'xs' }}
        title={
          <>
            Roles of <bdi>{name}</bdi>
          </>
        }
        confirm="Save"
        onSubmit={({ list }) => api.staff.setRoles({ email, roles: list('roles') as StaffRole[] })}
      >
        {(errors) => <RolesField held={roles} error={errors.roles} />}
      </DialogButton>
      <DialogButton
        label="Remove"
        button={{ size: 'xs' }}
        title={
          <>
            Remove <bdi>{name}</bdi> from staff?
          </>
        }
        confirm="Remove"
        danger
        onSubmit={() => api.staff.remove(id)}
      >
        They lose every staff role at once. Their account and their past decisions stay.
      </DialogButton>
    </Row>
  );
}

export default function StaffPage(): ReactNode {
  const query = useQuery({ queryKey: ['staff'], queryFn: ({ signal }) => api.staff.list({ signal }) });
  return (
    <Page title="Staff" lead="A change of role applies at once." actions={<InviteStaffButton />}>
      <Panel flush>
        <Loaded query={query}>
          {(staff) => (
            <ul className="rows">
              {staff.map((member) => (
                <StaffRow key={member.id} member={member} />
              ))}
              <StaffInvitations />
            </ul>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
