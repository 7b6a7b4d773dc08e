import { ApiError } from '../../client/index.js';
import { type MessageKey, t, translate } from '../languages/translate.js';
import { AuthError } from './auth.js';

export type FieldErrors = Partial<Record<string, string>>;

/** Our words for Better-Auth's refusals, and the field that each is about. */
const authRefusals: Record<string, { message: MessageKey; field?: string }> = {
  INVALID_EMAIL_OR_PASSWORD: { message: 'error.wrongPassword' },
  BANNED_USER: { message: 'provider.banned' },
  INVALID_EMAIL: { field: 'email', message: 'server.email' },
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: { field: 'email', message: 'error.accountExists' },
  ADDRESS_TAKEN: { field: 'email', message: 'error.addressTaken' },
  ADDRESS_FROM_PROVIDER: { message: 'newAddress.fromProvider' },
  PASSWORD_TOO_SHORT: { field: 'password', message: 'error.passwordTooShort' },
  PASSWORD_TOO_LONG: { field: 'password', message: 'error.passwordTooLong' },
  INVALID_PASSWORD: { field: 'password', message: 'error.notYourPassword' },
  INVALID_CODE: { field: 'code', message: 'error.wrongCode' },
  INVALID_BACKUP_CODE: { field: 'code', message: 'error.wrongBackupCode' },
  CODE_ALREADY_USED: { field: 'code', message: 'error.codeUsed' },
  INVALID_TWO_FACTOR_COOKIE: { message: 'error.challengeEnded' },
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: { message: 'error.challengeEnded' },
  ACCOUNT_TEMPORARILY_LOCKED: { message: 'error.tooManyCodes' },
  TWO_FACTOR_UNREADABLE: { message: 'error.factorUnreadable' },
  INVALID_TOKEN: { message: 'error.linkExpired' },
  EMAIL_ALREADY_VERIFIED: { message: 'error.alreadyVerified' },
  UNAUTHORIZED: { message: 'error.sessionEnded' },
  INVITATION_NOT_FOUND: { message: 'server.session.invitationGone' },
  INVITATION_LIMIT_REACHED: { message: 'error.tooManyInvitations' },
  ORGANIZATION_MEMBERSHIP_LIMIT_REACHED: { message: 'error.teamFull' },
  MEMBER_NOT_FOUND: { message: 'error.teamChanged' },
  TEAM_CHANGED: { message: 'error.teamChanged' },
  USER_IS_NOT_A_MEMBER_OF_THE_ORGANIZATION: { message: 'error.notAllowed' },
  YOU_ARE_NOT_A_MEMBER_OF_THIS_ORGANIZATION: { message: 'error.notAllowed' },
  YOU_CANNOT_LEAVE_THE_ORGANIZATION_AS_THE_ONLY_OWNER: { message: 'server.vendor.lastOwner' },
  YOU_CANNOT_LEAVE_THE_ORGANIZATION_WITHOUT_AN_OWNER: { message: 'server.vendor.lastOwner' },
  USER_IS_ALREADY_A_MEMBER_OF_THIS_ORGANIZATION: { field: 'email', message: 'error.alreadyMember' },
  USER_IS_ALREADY_INVITED_TO_THIS_ORGANIZATION: { field: 'email', message: 'error.alreadyInvited' },
};

function refusalOf(error: unknown): (typeof authRefusals)[string] | undefined {
  if (!(error instanceof AuthError)) return undefined;
  // Better-Auth has one such code for each action.
  if (error.code?.startsWith('YOU_ARE_NOT_ALLOWED_TO_')) return { message: 'error.notAllowed' };
  return authRefusals[error.message.startsWith('[body.email]') ? 'INVALID_EMAIL' : (error.code ?? '')];
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError || error instanceof AuthError ? error.statusCode : undefined;
}

/** The parts of a request that hold a seller's typing. The API's message names paths in them, which no page shows. */
const typedParts = ['answers', 'changes', 'replies'];

export function describeFailure(error: unknown): string {
  if (statusOf(error) === undefined) return t('error.unreachable');
  // The user reads this after signing in again, when their page comes back.
  if (error instanceof ApiError && error.statusCode === 401) return t('error.sessionEnded');
  const [first] = error instanceof ApiError ? error.errors : [];
  if (first && typedParts.includes(String(first.path[0]))) return translate(first);
  const refusal = refusalOf(error);
  return refusal ? t(refusal.message) : translate(error as Error);
}

export function fieldErrorsOf(error: unknown): FieldErrors {
  if (error instanceof ApiError) {
    // The draft shows each answer's own errors. So a refusal about answers is shown above the whole form.
    const ofFields = error.errors.filter(({ path }) => path[0] !== 'answers');
    return Object.fromEntries(ofFields.map((each) => [String(each.path[0]), translate(each)]));
  }
  const [first] = error instanceof AuthError ? error.errors : [];
  const field = first?.path.join('.');
  if (first && (field === 'name' || field === 'email')) return { [field]: translate(first) };
  const refusal = refusalOf(error);
  return refusal?.field ? { [refusal.field]: t(refusal.message) } : {};
}
