import { domainToASCII, domainToUnicode } from 'node:url';
import { z } from 'zod';
import { type Message, sentence } from './languages/message.js';
import { invisible } from './text.js';

const atom = String.raw`(?:[\w!#$%&'*+/=?^\x60{|}~-]|[^\p{ASCII}\p{Z}\p{Cc}])+`;
const localPart = new RegExp(String.raw`^(?:${atom}(?:\.${atom})*|"(?:[^"\\\p{Cc}]|\\[ -~])+")$`, 'u');
const hostName = /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$/;
const addressLiteral = z.union([z.ipv4(), z.string().startsWith('IPv6:').transform(afterColon).pipe(z.ipv6())]);

function afterColon(value: string): string {
  return value.slice(value.indexOf(':') + 1);
}

export function splitEmail(address: string): { local: string; domain: string } {
  const at = address.lastIndexOf('@');
  return { local: address.slice(0, Math.max(at, 0)), domain: address.slice(at + 1) };
}

function isMailDomain(domain: string): boolean {
  if (domain.startsWith('[') && domain.endsWith(']')) return addressLiteral.safeParse(domain.slice(1, -1)).success;
  // domainToASCII reads a URL's host, so it would drop "/path" and decode "%41" where an address must not.
  return !/[/?#%\\:\s]/.test(domain) && hostName.test(domainToASCII(domain));
}

/** A joiner changes how Persian and Indic letters are drawn, and binds an emoji. Anywhere else it only hides. */
const meaningfulJoiner = new RegExp(
  [
    String.raw`(?<=\p{Script=Arabic}\p{M}*)\u200c(?=\p{Script=Arabic})`,
    String.raw`(?<=[\u0900-\u0dff])[\u200c\u200d]`,
    String.raw`(?<=\p{Extended_Pictographic}\p{Emoji_Modifier}?)\ufe0f?(?:\u200d(?=\p{Extended_Pictographic}))?`,
  ].join('|'),
  'gu',
);

/** Such as `U+200B`. With one, an address looks like another, and mail to it reaches nobody. */
export function hiddenCharacter(address: string): string | undefined {
  const [hidden] = invisible.exec(address.replace(meaningfulJoiner, '')) ?? [];
  const code = hidden?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return code && `U+${code}`;
}

const notAnAddress = sentence('server.email');

/** RFC 5322, with the international addresses of RFC 6532. zod's own patterns refuse some valid ones. */
export function emailRule(value: string): Message | undefined {
  const { local, domain } = splitEmail(value);
  const hidden = hiddenCharacter(value);
  if (hidden) return sentence('server.text.invisible', { code: hidden });
  return localPart.test(local) && isMailDomain(domain) ? undefined : notAnAddress;
}

/** We send mail to an account's address, so it may not name a machine by its number, or need quoting. */
export function accountEmailRule(value: string): Message | undefined {
  return emailRule(value) ?? (/^"|\]$/.test(value) ? notAnAddress : undefined);
}

/** The ways to write one mailbox, the typed one first. An international domain has a Unicode and a punycode form. */
export function spellingsOf(address: string): [string, ...string[]] {
  const typed = address.trim().toLowerCase().normalize('NFC');
  const { local, domain } = splitEmail(typed);
  const [unicode, ascii] = [domainToUnicode(domain), domainToASCII(domain)];
  if (!local || !isMailDomain(domain) || !unicode) return [typed];
  // What is neither form, as with the full-width letters of an input method, counts as the Unicode one.
  const [first, second] = domain === ascii ? [ascii, unicode] : [unicode, ascii];
  return first === second ? [`${local}@${first}`] : [`${local}@${first}`, `${local}@${second}`];
}
