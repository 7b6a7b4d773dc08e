/** What an ID token or the userinfo endpoint says of a person. */
export type Claims = Record<string, unknown>;

/** The claims that we read. They are as the provider sent them, and so of any type. */
export interface Profile {
  email: unknown;
  /** Undefined where the provider does not say. */
  isVerified: boolean | undefined;
  name: unknown;
}

/** Providers send a yes as `true`, `"true"`, `"True"` or `"1"`. One no outweighs any yes. */
function verdictOf(...flags: unknown[]): boolean | undefined {
  const given = flags.filter((flag) => flag !== undefined && flag !== null);
  return given.length > 0 ? given.every((flag) => /^(true|1)$/i.test(String(flag))) : undefined;
}

/** Azure B2C lists addresses in `emails`. Entra has `xms_edov`, "email domain owner verified", for `email_verified`. */
export function profileIn({ email, emails, email_verified, xms_edov, name }: Claims): Profile {
  return { email: email || [emails].flat()[0], isVerified: verdictOf(email_verified, xms_edov), name };
}

const isSameAddress = (one: unknown, other: unknown): boolean =>
  String(one).toLowerCase() === String(other).toLowerCase();

/** Each source fills the other's gaps. Where they name two addresses, a verdict counts only for the one that it came with. */
export function mergeProfiles(token: Profile, userinfo: Profile): Profile {
  const name = userinfo.name ?? token.name;
  if (token.email && userinfo.email && !isSameAddress(token.email, userinfo.email)) return { ...userinfo, name };
  return { email: token.email || userinfo.email, isVerified: verdictOf(token.isVerified, userinfo.isVerified), name };
}
