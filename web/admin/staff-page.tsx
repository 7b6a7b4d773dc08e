import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { StaffInvitation, StaffMember } from '../../client/index.js';
import { SmallButton } from '../components/buttons.js';
import { useOpenDialog } from '../components/dialog.js';
import { Pill } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { OneLine } from '../components/text.js';
import { api } from '../data/api.js';
import { useSignInOptions } from '../data/session.js';
import { RolePills } from './roles-field.js';
import { RemoveStaffDialog, RolesDialog } from './staff-dialogs.js';
import { InvitationRow, InviteStaffButton, MemberInvitation } from './staff-invitations.js';

function StaffRow({ member, invitation }: { member: StaffMember; invitation?: StaffInvitation }): ReactNode {
  const { name, email, emailVerified, twoFactorEnabled, roles } = member;
  const { requireStaffTwoFactor } = useSignInOptions();
  // These dialogs outlive the row, which disappears if a colleague removes the member meanwhile.
  const openDialog = useOpenDialog();
  const changeRoles = (): void => openDialog((close) => <RolesDialog member={member} onClose={close} />);
  const remove = (): void => openDialog((close) => <RemoveStaffDialog member={member} onClose={close} />);
  return (
    <Row
      title={<OneLine>{name}</OneLine>}
      detail={<OneLine>{email}</OneLine>}
      below={invitation && <MemberInvitation {...invitation} />}
    >
      {!emailVerified && <Pill tone="warn">Address not verified</Pill>}
      {twoFactorEnabled && <Pill tone="good">Two factors</Pill>}
      {!twoFactorEnabled && requireStaffTwoFactor && <Pill tone="warn">No second factor yet</Pill>}
      <RolePills roles={roles} />
      <SmallButton onClick={changeRoles}>Change roles</SmallButton>
      <SmallButton onClick={remove}>Remove</SmallButton>
    </Row>
  );
}

export default function StaffPage(): ReactNode {
  const query = useQuery({
    queryKey: ['staff'],
    queryFn: ({ signal }) => Promise.all([api.staff.list({ signal }), api.staff.invitations({ signal })]),
  });
  return (
    <Page title="Staff" lead="A change of role applies at once." actions={<InviteStaffButton />}>
      <Panel flush>
        <Loaded query={query}>
          {([staff, invitations]) => (
            <ul className="rows">
              {staff.map((member) => (
                <StaffRow
                  key={member.id}
                  member={member}
                  invitation={invitations.find(({ email }) => email === member.email)}
                />
              ))}
              {invitations
                .filter(({ email }) => !staff.some((member) => member.email === email))
                .map((invitation) => (
                  <InvitationRow key={invitation.email} {...invitation} />
                ))}
            </ul>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
