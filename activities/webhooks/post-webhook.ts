import { lookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { hostOf, isPublicAddress } from '../../domain/webhooks/public-address.js';

const deliveryLimits = { timeMs: 10_000, replyBytes: 1_024 };

export interface Reply {
  statusCode: number;
  retryAfter: string | undefined;
  body: string;
}

function notPublic(): Error {
  return new Error('The address is not public. WEBHOOK_ALLOW_PRIVATE allows such receivers.');
}

/** Checks the very addresses that the socket will use, so a name cannot change its answer after a check. */
const lookUpPublic: LookupFunction = (hostname, options, answer) => {
  lookup(hostname, options, (error, found, family) => {
    const addresses = error ? [] : typeof found === 'string' ? [found] : found.map(({ address }) => address);
    answer(error ?? (addresses.every(isPublicAddress) ? null : notPublic()), found, family);
  });
};

/** The status is what counts, so a reply that is long, slow or cut off gives what has come of it. */
async function startOf(response: http.IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      bytes = Buffer.concat([bytes, chunk as Buffer]);
      if (bytes.length >= deliveryLimits.replyBytes) break;
    }
  } catch {
    response.destroy();
  }
  return bytes.subarray(0, deliveryLimits.replyBytes).toString().replaceAll('\0', '');
}

/** One POST on a connection of its own. Node's client follows no redirect. */
export async function postWebhook(
  target: string,
  { headers, body }: { headers: Record<string, string>; body: string },
  allowPrivate: boolean,
): Promise<Reply> {
  const url = new URL(target);
  if (!allowPrivate && isIP(hostOf(url)) && !isPublicAddress(hostOf(url))) throw notPublic();
  const signal = AbortSignal.timeout(deliveryLimits.timeMs);
  const options = { method: 'POST', headers, signal, agent: false, lookup: allowPrivate ? undefined : lookUpPublic };
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, resolve)
      .on('error', (error) =>
        reject(signal.aborted ? new Error(`No reply within ${deliveryLimits.timeMs / 1000} s.`) : error),
      )
      .on('close', () => reject(new Error('The connection closed without a reply.')))
      .end(body);
  });
  return {
    statusCode: response.statusCode ?? 0,
    retryAfter: response.headers['retry-after'],
    body: await startOf(response),
  };
}
