import { Checkbox, Stack, TextInput } from '@mantine/core';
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
import { type StaffRole, staffRoles } from '../data/session.js';
import { roleTerms } from './roles.js';

function RolesField({ held, error }: { held: StaffRole[]; error?: string }): ReactNode {
  return (
    <Checkbox.Group label="Roles" defaultValue={held} error={error && 'Choose at least one role.'}>
      <Stack gap="sm" my={4}>
        {staffRoles.map((role) => (
          <Checkbox key={role} name="roles" value={role} {...roleTerms[role]} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}

const setRoles = (email: string, roles: string[]): Promise<StaffMember> =>
  api.staff.setRoles({ email, roles: roles as StaffRole[] });

function StaffRow({ member: { id, name, email, roles } }: { member: StaffMember }): ReactNode {
  return (
    <Row title={<OneLine>{name}</OneLine>} detail={<OneLine>{email}</OneLine>}>
      {roles.map((role) => (
        <Pill key={role} tone="neutral">
          {roleTerms[role].label}
        </Pill>
      ))}
      <DialogButton
        label="Change roles"
        button={{ size: 'xs' }}
        title={
          <>
            Roles of <bdi>{name}</bdi>
          </>
        }
        confirm="Save"
        onSubmit={({ list }) => setRoles(email, list('roles'))}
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
  const add = (
    <DialogButton
      label="Add staff"
      button={{ variant: 'filled' }}
      title="Add staff"
      confirm="Add"
      onSubmit={({ text, list }) => setRoles(text('email'), list('roles'))}
    >
      {(errors) => (
        <>
          <TextInput
            name="email"
            label="Email"
            inputMode="email"
            description="They must have signed up. Make sure that the account is theirs."
            error={errors.email}
            data-autofocus
          />
          <RolesField held={['reviewer']} error={errors.roles} />
        </>
      )}
    </DialogButton>
  );
  return (
    <Page title="Staff" lead="A change of role applies at once." actions={add}>
      <Panel flush>
        <Loaded query={query}>
          {(staff) => (
            <ul className="rows">
              {staff.map((member) => (
                <StaffRow key={member.id} member={member} />
              ))}
            </ul>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
