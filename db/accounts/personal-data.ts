import { erasedText } from '../../domain/privacy/erased.js';
import { type PersonalData, wasAddressedToUser } from '../personal-data.js';

const theirs = '"userId" = :userId';
const times = ['createdAt', 'updatedAt'];

export const userData: PersonalData = {
  table: 'user',
  personal: { name: true, email: true, image: true, banReason: false, language: true, browserLanguage: true },
  impersonal: ['id', 'role'],
  exported: {
    file: 'user',
    where: 'id = :userId',
    with: ['id', 'emailVerified', 'twoFactorEnabled', 'role', ...times],
  },
  erasings: [
    {
      of: 'access',
      where: 'id = :userId',
      set: {
        name: erasedText,
        // An address without a dot is invalid, so nobody can have signed up with it, or ask for mail to it.
        email: (_email, _row, { userId }) => `${userId}@erased`,
        emailVerified: false,
        twoFactorEnabled: false,
        image: null,
        language: null,
        browserLanguage: null,
        role: 'user',
        banned: true,
        banReason: erasedText,
        banExpires: null,
      },
    },
  ],
};

export const sessionData: PersonalData = {
  table: 'session',
  personal: { token: false, ipAddress: true, userAgent: true },
  impersonal: ['id', 'userId', 'activeOrganizationId', 'impersonatedBy'],
  exported: { file: 'sessions', where: theirs, with: ['expiresAt', ...times] },
  erasings: [{ of: 'access', where: theirs }],
};

export const accountData: PersonalData = {
  table: 'account',
  personal: { accountId: false, password: false, accessToken: false, refreshToken: false, idToken: false },
  impersonal: ['id', 'userId', 'providerId', 'scope'],
  exported: { file: 'sign-in-methods', where: theirs, with: ['providerId', ...times] },
  erasings: [{ of: 'access', where: theirs }],
};

export const twoFactorData: PersonalData = {
  table: 'two_factor',
  personal: { secret: false, backupCodes: false },
  impersonal: ['id', 'userId'],
  erasings: [{ of: 'access', where: theirs }],
};

export const verificationData: PersonalData = {
  table: 'verification',
  personal: { identifier: false, value: false },
  impersonal: ['id'],
  erasings: [{ of: 'access', where: 'value = :userId' }],
};

export const staffInvitationData: PersonalData = {
  table: 'staff_invitation',
  personal: { email: true, token_hash: false },
  impersonal: ['roles', 'inviter_id'],
  exported: { file: 'staff-invitations', where: 'email = ANY (:emails)', with: ['roles', 'expires_at', 'created_at'] },
  erasings: [{ of: 'access', where: wasAddressedToUser('email', 'created_at') }],
};

/** It is kept so that an erasure finds the invitations and mail to an earlier address. */
export const formerAddressData: PersonalData = {
  table: 'former_address',
  key: 'address',
  personal: { address: true },
  impersonal: ['user_id'],
  exported: { file: 'former-addresses', where: 'user_id = :userId', with: ['held_until'] },
  erasings: [{ of: 'user', where: 'user_id = :userId' }],
};

/** An API key is named after a program, not a person. */
export const apiKeyData: PersonalData = {
  table: 'api_key',
  impersonal: ['id', 'name', 'role', 'hint', 'hash', 'created_by'],
};

export const firstSecretData: PersonalData = { table: 'first_auth_secret', impersonal: ['fingerprint'] };
