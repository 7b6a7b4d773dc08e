import { parseOrRefuse } from '../../../errors.js';
import { joined, sentence } from '../../../languages/message.js';
import { line } from '../../../text.js';
import { answerType, refuse } from '../answer-type.js';

const typedUrl = line(2_000);
const notAnAddress = sentence('server.url.form');

/** `example.com:8080` has a port, and no scheme. */
const scheme = /^([a-z][a-z0-9+.-]*):(?!\d+(?:[/?#]|$))/i;

export const urlType = answerType({
  options: {},
  read(typed): string {
    const text = parseOrRefuse(typedUrl, typed);
    const named = scheme.exec(text)?.[1]?.toLowerCase();
    if (named && named !== 'http' && named !== 'https') refuse('invalid_format', sentence('server.url.scheme'));
    const whole = named ? text : `https://${text}`;
    if (/\s/.test(text) || !URL.canParse(whole)) refuse('invalid_format', notAnAddress);
    const { href, origin, hostname, username, password } = new URL(whole);
    if (username || password) refuse('invalid_format', joined(notAnAddress, sentence('server.url.user')));
    if (!/^(?:[\w-]+\.)+[a-z][a-z0-9-]+$/.test(hostname)) refuse('invalid_format', notAnAddress);
    return parseOrRefuse(typedUrl, href === `${origin}/` && !text.endsWith('/') ? origin : href);
  },
  matchKey(value) {
    const { host, pathname, search } = new URL(value);
    return `${host.replace(/^www\./, '')}${pathname.replace(/\/+$/, '')}${search}`.toLowerCase();
  },
  isIdentifier: true,
});
