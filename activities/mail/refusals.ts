/** What nodemailer adds to its errors. `command` is `DATA` for the reply after the message too. */
export interface SmtpError {
  message: string;
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/** These words mean us, whatever the status code: Postfix gives a sender 5.1.x, and Microsoft 365 our full mailbox 5.2.2. */
const namesSender = /\bsender (address )?(rejected|verif)|\bsubmission\b/i;

/** RFC 3463's codes for a bad address or mailbox, Microsoft's 5.1.10, and RFC 6531's for an address beyond ASCII. */
const recipientStatus = /^5\.(1\.([1-46]|10)|2\.[12]|6\.7)$/;

/** The words that Postfix, Exim, qmail, Gmail, SES and Microsoft 365 have for our sender, account, host or allowance. */
const aboutUs = anyOf(
  /\b(sender|send.?as|from.? (address|header)|not verified|spf|dkim|dmarc)/,
  /\b(auth\b|(un)?authenticat|starttls|tls\b)/,
  /\b(client host|helo\b|ehlo\b|blocked using|rcpthosts|relay(ing)? (access|denied|not|limit|is)|to relay)/,
  /\b(sending (limit|quota|paused|suspended)|(daily|hourly|rate) .*(limit|quota)|per (hour|day))/,
);

/** For servers that give another code, or none. SES finds a malformed address only after the message. */
const aboutRecipient = anyOf(
  /(unknown|no such|invalid) (user|recipient|mailbox)|user unknown|mailbox (is )?full/,
  /illegal address|(local address|domain) contains|^550.5\.4\.1 .*recipient address rejected/,
);

/** What RFC 5321 gives `RCPT` for a mailbox that is malformed, unavailable or elsewhere. */
const recipientCodes = [501, 550, 551, 553];

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}

/** Whom a failure is about. A reply's command does not tell: Postfix refuses a sender at `RCPT`, and Gmail after `DATA`. */
function causeOf({
  code,
  command,
  response = '',
  responseCode = 0,
}: SmtpError): 'us' | 'recipient' | 'message' | 'passing' {
  if (code === 'EAUTH' || code === 'ETLS' || responseCode === 530 || command === 'MAIL FROM') return 'us';
  if (responseCode < 500) return 'passing';
  const reply = response.replace(/\S+@\S+|https?:\S+/g, '');
  const status = /^\d{3}.(5\.\d+\.\d+)/.exec(reply)?.[1];
  if (namesSender.test(reply) || (command !== 'RCPT TO' && command !== 'DATA')) return 'us';
  if (status && recipientStatus.test(status)) return 'recipient';
  if (aboutUs.test(reply)) return 'us';
  const isBareRefusal = !status && command === 'RCPT TO' && recipientCodes.includes(responseCode);
  return isBareRefusal || aboutRecipient.test(reply) ? 'recipient' : 'message';
}

const giveUpAfterSeconds = 5 * 86_400;

/**
 * Seconds until the next attempt, or null for none. An operator can mend what is about us, so that is never given up. A
 * refusal that may be about this one message must not keep the person's later mail from them.
 */
export function retryDelay(
  error: SmtpError,
  mail: { attempts: number; queuedSeconds: number; holdsUpAnother: boolean },
): number | null {
  const cause = causeOf(error);
  if (cause === 'recipient' || (cause === 'message' && mail.holdsUpAnother)) return null;
  if (cause !== 'us' && mail.queuedSeconds > giveUpAfterSeconds) return null;
  return Math.min(2 ** (mail.attempts - 1), mail.queuedSeconds < 3_600 ? 30 : 600);
}
