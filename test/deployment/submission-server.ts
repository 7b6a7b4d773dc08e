import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { SMTPServer } from 'smtp-server';

/** It reaches our server on loopback, and the service does not count it as loopback. */
export const remoteHost = '0.0.0.0';

export const smtpPassword = 'hunter2';

/** An SMTP server that takes a password, and offers STARTTLS if it has a certificate. It notes how each password came. */
export async function startSubmissionServer(certificate?: { certPath: string; keyPath: string }) {
  const signIns: ('in clear' | 'encrypted')[] = [];
  const server = new SMTPServer({
    ...(certificate
      ? { cert: readFileSync(certificate.certPath), key: readFileSync(certificate.keyPath) }
      : { disabledCommands: ['STARTTLS'] }),
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, { secure }, done) {
      signIns.push(secure ? 'encrypted' : 'in clear');
      // As a careless server might.
      done(password === smtpPassword ? null : new Error(`${password} is wrong`), { user: username });
    },
    onData: (stream, _session, done) => void stream.resume().on('end', () => done()),
  });
  server.on('error', () => undefined);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.server.address() as AddressInfo;
  return {
    signIns,
    url: (host = remoteHost) => `smtp://mailer:${smtpPassword}@${host}:${port}`,
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
