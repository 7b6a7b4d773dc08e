import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.js';

export type Received = ParsedMail & { recipients: string[]; raw: string };

/** A reply's code, or the whole reply. */
type Refusal = number | string;

function errorOf(refusal: Refusal | undefined, address: string) {
  if (refusal === undefined) return undefined;
  const reply = typeof refusal === 'number' ? `${refusal} <${address}> is refused` : refusal;
  return Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) });
}

/** A real SMTP server on loopback. An address gets its `refusals` at RCPT, and its `messageRefusals` after DATA. */
export async function startSmtp() {
  const received: Received[] = [];
  const refusals = new Map<string, Refusal>();
  const messageRefusals = new Map<string, Refusal>();
  let held: Promise<void> | undefined;
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo({ address }, _session, done) {
      done(errorOf(refusals.get(address), address));
    },
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      await held;
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const error = errorOf(messageRefusals.get(recipients[0]), recipients[0]);
      if (!error) received.push({ ...(await simpleParser(raw)), raw, recipients });
      done(error);
    },
  });
  server.on('error', () => undefined);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const to = (address: string, subject = /./) =>
    received.filter((mail) => mail.recipients.includes(address) && subject.test(mail.subject ?? ''));
  return {
    url: `smtp://127.0.0.1:${(server.server.address() as { port: number }).port}`,
    refusals,
    messageRefusals,
    to,
    /** Takes each message and says nothing, until the function that this gives is called. */
    fallSilent() {
      let answer!: () => void;
      held = new Promise((resolve) => (answer = resolve));
      return answer;
    },
    waitFor: (address: string, subject?: RegExp) => eventually(() => to(address, subject)[0] ?? null),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
