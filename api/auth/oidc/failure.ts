/** The sign-in page has a text for each of these codes. */
export type FailureCode =
  | 'provider_unreachable'
  | 'discovery_invalid'
  | 'issuer_mismatch'
  | 'client_refused'
  | 'code_refused'
  | 'id_token_invalid'
  | 'email_missing'
  | 'provider_email_unverified'
  | 'account_email_unverified'
  | 'account_taken'
  | 'account_changed';

/** Why a sign-in through the provider failed. Its message is for the operator, and holds no secret or personal data. */
export class OidcFailure extends Error {
  override readonly name = 'OidcFailure';

  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}
