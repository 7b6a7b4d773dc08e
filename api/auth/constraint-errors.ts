import { BetterAuthError } from 'better-auth';
import { type Message, sentence } from '../../domain/languages/message.js';
import { erasedUserMessage } from '../../domain/privacy/erasure.js';
import { lastSuperAdminMessage } from '../../services/accounts/staff.js';

export interface AuthRefusal extends Message {
  status: number;
  code: string;
}

const byConstraint: Record<string, Omit<AuthRefusal, 'status'>> = {
  last_super_admin: { code: 'LAST_SUPER_ADMIN', message: lastSuperAdminMessage },
  last_owner: { code: 'LAST_OWNER', ...sentence('server.vendor.lastOwner') },
  member_once: {
    code: 'USER_IS_ALREADY_A_MEMBER_OF_THIS_ORGANIZATION',
    message: 'This user is already a member of the vendor.',
  },
  two_factor_once: { code: 'TOTP_ALREADY_ENABLED', message: 'This account has a second factor already.' },
  two_factor_exists: { code: 'TOTP_NOT_ENABLED', message: 'The factor was removed meanwhile. Set it up again.' },
  user_is_erased: { code: 'USER_IS_ERASED', message: erasedUserMessage },
  user_email_unique: { code: 'USER_ALREADY_EXISTS', message: 'This address already has an account.' },
  vendor_application_user_id_fkey: {
    code: 'USER_HAS_APPLICATIONS',
    message: 'This user has applications, which stay on file, and so cannot be removed. Ban or erase the user instead.',
  },
};

/** SQL states for a value that does not suit its column or operator: Better-Auth passes some on unchecked. */
const unsuitableValue = /^(22...|23502|42601|42804|42883)$/;

/** Explains an error that escaped from Better-Auth, if the caller is its cause. */
export function explainConstraintError(error: unknown): AuthRefusal | undefined {
  const { constraint = '', code = '' } = error as { constraint?: string; code?: string };
  const rule = byConstraint[constraint];
  if (rule) return { status: 409, ...rule };
  if (unsuitableValue.test(code) || error instanceof BetterAuthError) {
    return { status: 400, code: 'VALIDATION_ERROR', message: 'A field is unknown, or its value does not suit it.' };
  }
  return undefined;
}
