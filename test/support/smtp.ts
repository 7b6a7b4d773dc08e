import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.js';

export type Received = ParsedMail & { recipients: string[]; raw: string };

/** A real SMTP server on loopback. `refusals` holds the reply code that an address gets at RCPT. */
export async function startSmtp() {
  const received: Received[] = [];
  const refusals = new Map<string, number>();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo({ address }, _session, done) {
      const responseCode = refusals.get(address);
      done(responseCode ? Object.assign(new Error(`<${address}> is refused`), { responseCode }) : undefined);
    },
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      received.push({ ...(await simpleParser(raw)), raw, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  server.on('error', () => undefined);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const to = (address: string, subject = /./) =>
    received.filter((mail) => mail.recipients.includes(address) && subject.test(mail.subject ?? ''));
  return {
    url: `smtp://127.0.0.1:${(server.server.address() as { port: number }).port}`,
    refusals,
    to,
    waitFor: (address: string, subject?: RegExp) => eventually(() => to(address, subject)[0] ?? null),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
