/** A colon parts the issuer from the account in the label, so neither may hold one, not even encoded. */
const withoutColons = (text: string): string => text.replace(/\s*:\s*/g, ' ').trim();

/** Better-Auth's `otpauth:` URI as authenticator apps read it. Some show a `+` in the query as it is, and not as a space. */
export function forAuthenticatorApps(totpUri: string): string {
  const uri = new URL(totpUri);
  const label = uri.pathname.slice(1).split(':');
  const [issuer = '', account = ''] = label.map((part) => withoutColons(decodeURIComponent(part)));
  uri.searchParams.set('issuer', issuer);
  const query = [...uri.searchParams].map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
  return `otpauth://totp/${encodeURIComponent(issuer)}:${encodeURIComponent(account)}?${query}`;
}
