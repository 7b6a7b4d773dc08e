import { Checkbox, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFieldErrors } from '../components/form.js';
import { type StaffRole, staffRoles } from '../data/session.js';
import { Pill } from '../components/notice.js';
import { roleTerms } from './roles.js';

export function RolesField({ held }: { held: StaffRole[] }): ReactNode {
  const error = useFieldErrors().roles;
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

export function RolePills({ roles }: { roles: StaffRole[] }): ReactNode {
  return roles.map((role) => (
    <Pill key={role} tone="neutral">
      {roleTerms[role].label}
    </Pill>
  ));
}
