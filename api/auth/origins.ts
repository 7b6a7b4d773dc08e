import type { Settings } from '../../runtime/settings/settings.js';

const loopbackHosts = ['localhost', '127.0.0.1'];

/** Our own origin and TRUSTED_ORIGINS. People open a local service under either of its names. */
export function trustedOriginsOf({ publicUrl, trustedOrigins }: Settings): string[] {
  const { origin, protocol, hostname, port } = new URL(publicUrl);
  const spellings = [...loopbackHosts, '[::1]'].includes(hostname)
    ? loopbackHosts.map((host) => new URL(`${protocol}//${host}:${port}`).origin)
    : [];
  return [...new Set([origin, ...spellings, ...trustedOrigins])];
}
