import { readFileSync } from 'node:fs';
import { afterAll, afterEach, expect, test } from '@jest/globals';
import { connectSmtp } from '../../activities/mail/smtp.js';
import { startApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { createCertificate } from './certificate.js';
import { remoteHost, startSubmissionServer } from './submission-server.js';

const certificate = createCertificate(remoteHost);
const [plain, secure] = await Promise.all([startSubmissionServer(), startSubmissionServer(certificate)]);
afterEach(() => [plain, secure].forEach(({ signIns }) => signIns.splice(0)));
afterAll(() => Promise.all([plain.stop(), secure.stop(), certificate.remove()]));

async function send(smtpUrl: string) {
  const smtp = connectSmtp({ smtpUrl, mailFrom: 'vendors@example.com' });
  await smtp.send('id', 'someone@example.com', { subject: 'Hello', text: 'Hello', html: 'Hello' }).finally(smtp.close);
}

test('a server without STARTTLS never gets the password, and the mail waits with what to do', async () => {
  const app = await startApp({ SMTP_URL: plain.url() });
  try {
    await app.reviewer.reject(await app.apply());
    const tried = 'SELECT state, last_error FROM mail WHERE last_error IS NOT NULL';
    const mail = await eventually(async () => (await app.db.query(tried))[0] ?? (plain.signIns.length > 0 && {}));

    expect(plain.signIns).toEqual([]);
    expect(mail).toEqual({ state: 'queued', last_error: expect.stringMatching(/no STARTTLS.*requireTLS=false/) });
  } finally {
    await app.stop();
  }
});

test('nodemailer’s leave to go on after a failed STARTTLS is no way around that', async () => {
  await expect(send(`${plain.url()}?opportunisticTLS=true`)).rejects.toMatchObject({ code: 'ETLS' });
  expect(plain.signIns).toEqual([]);
});

test.each([
  ['loopback', plain.url('127.0.0.1')],
  ['requireTLS=false', `${plain.url()}?requireTLS=false`],
  ['ignoreTLS=true', `${plain.url()}?ignoreTLS=true`],
])('with %s the password may go in clear', async (_name, url) => {
  await send(url);
  expect(plain.signIns).toEqual(['in clear']);
});

test('without a password, no STARTTLS is needed', () => send(plain.url().replace(/\/\/.*@/, '//')));

test('with STARTTLS the password goes encrypted, and only to a server that is trusted', async () => {
  await expect(send(secure.url())).rejects.toThrow(/NODE_EXTRA_CA_CERTS/);
  expect(secure.signIns).toEqual([]);

  await send(`${secure.url()}?tls.ca=${encodeURIComponent(readFileSync(certificate.certPath, 'utf8'))}`);
  expect(secure.signIns).toEqual(['encrypted']);
});
