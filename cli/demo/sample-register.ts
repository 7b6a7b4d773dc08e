import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RegisterName } from '../../domain/policy/registers.js';
import { loopback } from '../../runtime/ports.js';
import { type Question, type SampleEntry, samplePage, sampleReplies, type SampleReply } from './sample-replies.js';

export type { SampleEntry };
export type SampleFault = 'down' | 'throttled' | 'html' | 'oversized' | 'cut-off' | 'refused' | 'silent';

export interface SampleCall {
  register: RegisterName;
  number: string;
  /** When it arrived, by `Date.now()`. */
  at: number;
}

export interface SampleRegister {
  url: string;
  /** The settings that point the service here. */
  env: Record<'VIES_URL' | 'COMPANIES_HOUSE_URL' | 'COMPANIES_HOUSE_KEY' | 'FRENCH_REGISTER_URL', string>;
  /** By compact number. A SIREN's entry also answers for each of its SIRETs that has none of its own. */
  entries: Map<string, SampleEntry>;
  calls: SampleCall[];
  fault: (call: SampleCall) => SampleFault | undefined;
  delayMs: number;
  stop(): Promise<void>;
}

const key = 'sample-key';
const authorization = `Basic ${btoa(`${key}:`)}`;
const about =
  'This is a sample register. It answers in the formats of VIES, Companies House and the French register, with made-up data.';

async function questionOf(request: IncomingMessage): Promise<Question | undefined> {
  const { pathname, searchParams } = new URL(request.url ?? '/', `http://${loopback}`);
  const route = `${request.method} ${pathname}`;
  if (route === 'POST /vies/rest-api/check-vat-number') {
    const { countryCode, vatNumber, requesterMemberStateCode, requesterNumber } = (await json(request)) as Record<
      string,
      string
    >;
    const hasRequester = Boolean(requesterMemberStateCode && requesterNumber);
    return { register: 'vies', number: `${countryCode}${vatNumber}`, hasRequester };
  }
  if (route === 'GET /french-register/search')
    return { register: 'french-register', number: searchParams.get('q') ?? '' };
  const number = /^GET \/companies-house\/company\/(\w+)$/.exec(route)?.[1];
  return number ? { register: 'companies-house', number } : undefined;
}

function send(response: ServerResponse, { status, headers, body }: SampleReply, fault?: SampleFault): void {
  const [type, text] = typeof body === 'string' ? ['text/html', body] : ['application/json', JSON.stringify(body)];
  // Padding keeps the JSON valid, so that only its size is at fault.
  const bytes = Buffer.from(fault === 'oversized' ? text.padEnd(8 * 1024 * 1024) : text);
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'content-length': bytes.length, ...headers });
  if (fault === 'cut-off') response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
  else response.end(bytes);
}

/** Answers on loopback as the three registers do, for the demo, the tests and the benchmark. */
export async function startSampleRegister({ port = 0 }: { port?: number } = {}): Promise<SampleRegister> {
  const server = createServer((request, response) => void serve(request, response).catch(() => response.destroy()));
  await once(server.listen(port, loopback), 'listening');
  const url = `http://${loopback}:${(server.address() as AddressInfo).port}`;
  const sample: SampleRegister = {
    url,
    env: {
      VIES_URL: `${url}/vies/rest-api`,
      COMPANIES_HOUSE_URL: `${url}/companies-house`,
      COMPANIES_HOUSE_KEY: key,
      FRENCH_REGISTER_URL: `${url}/french-register`,
    },
    entries: new Map(),
    calls: [],
    fault: () => undefined,
    delayMs: 0,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const question = await questionOf(request);
    if (!question) return send(response, samplePage(request.url === '/' ? 200 : 404, about));
    const call = { register: question.register, number: question.number, at: Date.now() };
    sample.calls.push(call);
    const lacksKey = call.register === 'companies-house' && request.headers.authorization !== authorization;
    const fault = sample.fault(call) ?? (lacksKey ? 'refused' : undefined);
    if (sample.delayMs > 0) await sleep(sample.delayMs, undefined, { ref: false });
    if (fault === 'silent') return;
    if (fault === 'html') return send(response, samplePage(200, 'Closed for maintenance'));
    const replies = sampleReplies[call.register];
    if (fault === 'down' || fault === 'throttled' || fault === 'refused') return send(response, replies[fault]());
    send(response, replies.answer(question, sample.entries), fault);
  }

  return sample;
}
