import { domainToASCII } from 'node:url';
import { createTransport } from 'nodemailer';
import pLimit from 'p-limit';
import { encodeWord } from 'nodemailer/lib/mime-funcs';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import type { Settings } from '../../runtime/settings/settings.js';
import { logoId, type RenderedMail } from './layout.js';
import { lacksStartTls, smtpFault, smtpSecurity } from './smtp-security.js';

/** Ordinary mail and bulk steps each have their own connections, one for each slot, so neither waits for the other. */
export const smtpConnections = { usual: 8, bulk: 3 };

export interface Smtp {
  send(id: string, recipient: string, mail: RenderedMail): Promise<void>;
  /** Runs `work` once a connection is free. The mail is leased only then, so a worker that stops leaves no lease waiting. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Whether `inTurn` would begin at once. */
  isFree(): boolean;
  close(): void;
}

/** A mail reader would decode `=?…?=` in a business name, so such a subject is encoded whole. */
function asHeader(subject: string): string {
  return subject.includes('=?') ? encodeWord(subject, 'B', 52) : subject;
}

type SmtpSettings = Pick<Settings, 'smtpUrl' | 'mailFrom'> & Partial<Pick<Settings, 'brand'>>;

/** A MAIL_FROM without a name gets the marketplace's. */
function senderOf({ mailFrom, brand }: SmtpSettings): string | { name: string; address: string } {
  const address = /^<?([^<>]+)>?$/.exec(mailFrom)?.[1];
  return address && brand?.name ? { name: brand.name, address } : mailFrom;
}

export function connectSmtp(settings: SmtpSettings): Smtp {
  const { smtpUrl, mailFrom, brand } = settings;
  const domain = domainToASCII(/@([^@>\s]+)>?\s*$/.exec(mailFrom)?.[1] ?? '') || 'vendor-onboarding.invalid';
  const transport = createTransport({
    url: smtpUrl,
    requireTLS: smtpSecurity(smtpUrl).tls === 'required',
    pool: true,
    maxConnections: smtpConnections.usual + smtpConnections.bulk,
    maxMessages: 1_000,
    // The pool would resend by itself after a lost connection, and we could not count or bound that.
    maxRequeues: 0,
    connectionTimeout: 10_000,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
  });
  const inTurn = pLimit(smtpConnections.usual);
  return {
    inTurn,
    isFree: () => inTurn.activeCount + inTurn.pendingCount < smtpConnections.usual,
    async send(id, recipient, { subject, text, html, logo }) {
      await transport
        .sendMail({
          from: senderOf(settings),
          replyTo: brand?.replyTo ?? undefined,
          // As an object, so that nothing in the address is read as a list of several.
          to: { name: '', address: recipient },
          messageId: `<${id}@${domain}>`,
          headers: { 'Auto-Submitted': 'auto-generated' },
          subject: asHeader(subject),
          text,
          html,
          attachments: logo && [
            {
              cid: logoId,
              filename: logo.type.replace('image/', 'logo.'),
              contentType: logo.type,
              content: logo.bytes,
            },
          ],
        })
        .catch((error: Error) => {
          const fault = smtpFault(error, smtpUrl);
          // The message becomes the mail's `lastError`.
          throw fault ? Object.assign(error, { code: fault.code, message: `${fault.found} ${fault.advice}` }) : error;
        });
    },
    close: () => transport.close(),
  };
}

/** Connects and signs in as `send` would, and sends nothing. */
export async function trySmtp(smtpUrl: string): Promise<{ encrypted: boolean }> {
  const { tls } = smtpSecurity(smtpUrl);
  const verify = (requireTLS: boolean): Promise<true> =>
    createTransport({ ...parseConnectionUrl(smtpUrl), requireTLS }).verify();
  try {
    // nodemailer does not say whether it used TLS, so where that is optional we first insist on it.
    await verify(tls !== 'never');
    return { encrypted: tls !== 'never' };
  } catch (error) {
    if (tls !== 'if offered' || !lacksStartTls(error as Error)) throw error;
    await verify(false);
    return { encrypted: false };
  }
}
