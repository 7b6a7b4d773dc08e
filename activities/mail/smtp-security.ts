import ipaddr from 'ipaddr.js';
import { parseConnectionUrl } from 'nodemailer/lib/shared';

export interface SmtpSecurity {
  tls: 'from the first byte' | 'required' | 'if offered' | 'never';
  passwordMayGoInClear: boolean;
}

function isLoopback(host = ''): boolean {
  return host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');
}

/** By default nodemailer signs in without TLS where none is offered, and an attacker on the way can remove that offer. */
export function smtpSecurity(smtpUrl: string): SmtpSecurity {
  const { auth, secure, host, service, requireTLS, ignoreTLS } = parseConnectionUrl(smtpUrl);
  if (secure) return { tls: 'from the first byte', passwordMayGoInClear: false };
  // A named `service` takes the place of the host.
  const leavesMachine = Boolean(service) || !isLoopback(host);
  if (requireTLS ?? (auth && leavesMachine && !ignoreTLS)) return { tls: 'required', passwordMayGoInClear: false };
  return { tls: ignoreTLS ? 'never' : 'if offered', passwordMayGoInClear: Boolean(auth) };
}

export function lacksStartTls({ message }: Error): boolean {
  return /upgrading connection with STARTTLS|does not support required STARTTLS/.test(message);
}

export interface SmtpFault {
  code: 'ETLS' | 'EAUTH';
  found: string;
  advice: string;
}

/** A failure of TLS or of the sign-in, in words for the operator who can mend it. */
export function smtpFault(error: Error & { code?: string; command?: string }, smtpUrl: string): SmtpFault | undefined {
  if (lacksStartTls(error)) {
    return {
      code: 'ETLS',
      found: 'The SMTP server offers no STARTTLS, so it got neither password nor mail.',
      advice: 'Use a port that has it, or smtps://. To do without TLS, set requireTLS=false in SMTP_URL.',
    };
  }
  if (error.command === 'CONN' && error.message.includes('certificate')) {
    return {
      code: 'ETLS',
      found: `The SMTP server's certificate is not trusted: ${error.message.slice(0, 200)}.`,
      advice: "Use the host name that it states, or name its authority's file in NODE_EXTRA_CA_CERTS.",
    };
  }
  if (error.code !== 'EAUTH') return undefined;
  // A server may quote what it was sent.
  const reply = error.message.replaceAll(parseConnectionUrl(smtpUrl).auth?.pass || '[password]', '[password]');
  return {
    code: 'EAUTH',
    found: `The SMTP server refused our sign-in (${reply.slice(0, 300)}).`,
    advice: 'Correct the user and password in SMTP_URL.',
  };
}
