export const staffRoles = ['viewer', 'reviewer', 'admin', 'superAdmin'] as const;
export type StaffRole = (typeof staffRoles)[number];

/** In the shape of Better-Auth's access control: resource, then actions. */
export const statements = {
  vendor: ['view', 'approve', 'suspend'],
  staff: ['manage'],
  apiKey: ['manage'],
  webhook: ['manage'],
  policy: ['manage'],
  erasure: ['manage'],
  import: ['manage'],
} as const;

export type Permission = { [Resource in keyof typeof statements]?: readonly (typeof statements)[Resource][number][] };

export const grants = {
  viewer: { vendor: ['view'] },
  reviewer: { vendor: ['view', 'approve'] },
  admin: { vendor: ['view', 'approve', 'suspend'] },
  superAdmin: statements,
} as const satisfies Record<StaffRole, Permission>;

/** Better-Auth stores a user's roles as one comma-separated string. */
export function parseStaffRoles(stored: string | null | undefined): StaffRole[] {
  const held = stored?.split(',') ?? [];
  return staffRoles.filter((role) => held.includes(role));
}

export function rolesThatMay(action: (typeof statements.vendor)[number]): StaffRole[] {
  return staffRoles.filter((role) => (grants[role].vendor as readonly string[]).includes(action));
}

/** Such as `vendor: approve`. */
export function describePermission(permission: Permission): string {
  return Object.entries(permission)
    .map(([resource, actions]) => `${resource}: ${actions.join(', ')}`)
    .join('; ');
}
