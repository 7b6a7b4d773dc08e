import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { StaffInvitation, StaffMember } from '../../client/index.js';
import { SmallButton } from '../components/buttons.js';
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

interface Question {
  about: 'roles' | 'removal';
  member: StaffMember;
}

interface StaffRowProps {
  member: StaffMember;
  invitation?: StaffInvitation;
  onAsk(question: Question): void;
}

function StaffRow({ member, invitation, onAsk }: StaffRowProps): ReactNode {
  const { name, email, emailVerified, twoFactorEnabled, roles } = member;
  const { requireStaffTwoFactor } = useSignInOptions();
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
      <SmallButton onClick={() => onAsk({ about: 'roles', member })}>Change roles</SmallButton>
      <SmallButton onClick={() => onAsk({ about: 'removal', member })}>Remove</SmallButton>
    </Row>
  );
}

export default function StaffPage(): ReactNode {
  const query = useQuery({
    queryKey: ['staff'],
    queryFn: ({ signal }) => Promise.all([api.staff.list({ signal }), api.staff.invitations({ signal })]),
  });
  // The page holds the dialog's state, since the row disappears if a colleague removes the member meanwhile.
  const [question, setQuestion] = useState<Question>();
  const close = (): void => setQuestion(undefined);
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
                  onAsk={setQuestion}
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
      {question?.about === 'roles' && <RolesDialog member={question.member} onClose={close} />}
      {question?.about === 'removal' && <RemoveStaffDialog member={question.member} onClose={close} />}
    </Page>
  );
}
