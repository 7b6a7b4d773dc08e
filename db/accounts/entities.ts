import { EntitySchema } from 'typeorm';
import type { ApiKey } from '../../domain/accounts/api-key.js';
import { column, createdAt, generatedId, optional, time } from '../columns.js';

export const apiKeyEntity = new EntitySchema<ApiKey & { hash: string }>({
  name: 'api_key',
  columns: {
    id: { ...column('id'), primary: true },
    name: column('name'),
    role: column('role'),
    hint: column('hint'),
    hash: { ...column('hash'), unique: true, select: false },
    expiresAt: optional(time('expires_at')),
    revokedAt: optional(time('revoked_at')),
    createdBy: optional(column('created_by')),
    createdAt,
  },
});

export const staffInvitationEntity = new EntitySchema({
  name: 'staff_invitation',
  columns: {
    id: generatedId,
    email: { ...column('email'), unique: true },
    roles: { ...column('roles'), array: true },
    tokenHash: { ...column('token_hash'), unique: true },
    inviterId: column('inviter_id'),
    expiresAt: time('expires_at'),
    createdAt,
  },
});
