import type { ApiKey } from '../../domain/accounts/api-key.js';
import type { StaffRole } from '../../domain/accounts/permissions.js';
import { column, createdAt, entity, generatedId, list, optional, time } from '../columns.js';

export const apiKeyEntity = entity({
  name: 'api_key',
  columns: {
    id: { ...column('id'), primary: true },
    name: column('name'),
    role: column<ApiKey['role']>('role'),
    hint: column('hint'),
    hash: { ...column('hash'), unique: true, select: false },
    expiresAt: optional(time('expires_at')),
    revokedAt: optional(time('revoked_at')),
    createdBy: optional(column('created_by')),
    createdAt,
  },
});

export const staffInvitationEntity = entity({
  name: 'staff_invitation',
  columns: {
    id: generatedId,
    email: { ...column('email'), unique: true },
    roles: list(column<StaffRole>('roles')),
    tokenHash: { ...column('token_hash'), unique: true },
    inviterId: column('inviter_id'),
    expiresAt: time('expires_at'),
    createdAt,
  },
});
