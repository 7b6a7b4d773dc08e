import { type TOTP, URI } from 'otpauth';

/** An authenticator app. A code works once, so it gives the present code and then the next, which is also taken. */
export function authenticator(totpURI: string) {
  const totp = URI.parse(totpURI) as TOTP;
  let last = 0;
  return function nextCode() {
    last = Math.max(last + 1, totp.counter());
    return totp.generate({ timestamp: last * totp.period * 1000 });
  };
}

/** Gives a user a second factor. That ends their sessions, and `token` is the new one. */
export async function enrol(appUrl: string, identity: Record<string, string>, password?: string) {
  async function post(route: string, body: object) {
    const response = await fetch(`${appUrl}/api/auth/two-factor/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: appUrl, ...identity },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${route} answered ${await response.text()}`);
    return (await response.json()) as any;
  }
  const { totpURI, backupCodes } = await post('enable', { password });
  const nextCode = authenticator(totpURI);
  const { token } = await post('verify-totp', { code: nextCode() });
  const bearer = { authorization: `Bearer ${token}` };
  return { token: token as string, bearer, nextCode, backupCodes: backupCodes as string[] };
}
