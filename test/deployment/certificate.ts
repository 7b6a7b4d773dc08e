import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A self-signed certificate for an IP address, in files that a server under another account can read. */
export function createCertificate(address: string) {
  const folder = mkdtempSync(join(tmpdir(), 'vendor-onboarding-certificate-'));
  const [certPath, keyPath] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  execFileSync(
    'openssl',
    [
      ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'],
      ...['-out', certPath, '-keyout', keyPath, '-subj', '/CN=test', '-addext', `subjectAltName=IP:${address}`],
    ],
    { stdio: 'pipe' },
  );
  for (const path of [folder, certPath, keyPath]) chmodSync(path, 0o755);
  return { certPath, keyPath, remove: () => rmSync(folder, { recursive: true }) };
}
