import * as format from './formats.js';
import type { Format, SettingReader } from './reader.js';

export interface OidcSettings {
  /** Without a trailing slash. */
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What the button calls the provider. */
  name: string | null;
  /** Whether an address counts as verified where the provider does not say. */
  trustsEmail: boolean;
}

export interface SignInSettings {
  password: boolean;
  oidc: OidcSettings | null;
  requireVerifiedEmail: boolean;
  requireStaffTwoFactor: boolean;
}

export const discoveryPath = '/.well-known/openid-configuration';

/** Also takes the discovery document's URL, which providers' consoles show as often as the issuer. */
const issuerUrl: Format<string> = {
  expected: "the provider's issuer, an http or https URL without a query, such as https://login.example.com",
  parse: (text) => format.baseUrl.parse(text)?.replace(discoveryPath, ''),
};

const oidcNames = ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'];

function readOidc({ read, isSet, report }: SettingReader): OidcSettings | null {
  const issuer = read('OIDC_ISSUER', issuerUrl);
  const clientId = read('OIDC_CLIENT_ID', format.matching(/^[ -~]{1,1024}$/, '1 to 1024 ASCII characters'));
  const clientSecret = read('OIDC_CLIENT_SECRET', format.secretText(1, 1024));
  const name = read('OIDC_NAME', format.matching(/^.{1,60}$/u, '1 to 60 characters')) ?? null;
  const trustsEmail = read('OIDC_TRUST_EMAIL', format.onOrOff) ?? false;
  const given = oidcNames.find(isSet);
  for (const setting of oidcNames) if (given && !isSet(setting)) report(setting, `not set, though ${given} is.`);
  return issuer && clientId && clientSecret ? { issuer, clientId, clientSecret, name, trustsEmail } : null;
}

export function readSignInSettings(reader: SettingReader): SignInSettings {
  const password = reader.read('PASSWORD_SIGN_IN', format.onOrOff) ?? true;
  if (!password && !oidcNames.some(reader.isSet)) {
    reader.report('PASSWORD_SIGN_IN', `off, so nobody could sign in. Set ${oidcNames.join(', ')} too.`);
  }
  return {
    password,
    oidc: readOidc(reader),
    requireVerifiedEmail: reader.read('REQUIRE_VERIFIED_EMAIL', format.onOrOff) ?? false,
    requireStaffTwoFactor: reader.read('REQUIRE_STAFF_2FA', format.onOrOff) ?? false,
  };
}
