import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { bodyEnd, multipartType, partStart } from './contents.js';

/** An upload of unstated length, which the test sends piece by piece. */
export function openUpload(url: string, { token }: { token: string }, headers: object = {}) {
  const outgoing = request(`${url}/vendor/files`, {
    method: 'POST',
    agent: false,
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': multipartType, Connection: 'keep-alive', ...headers },
  });
  const answer: Promise<any> = once(outgoing, 'response').then(([response]) => json(response));
  answer.catch(() => undefined);
  outgoing.on('error', () => undefined).write(partStart());
  return {
    answer,
    send: (piece: Buffer) => new Promise((sent) => outgoing.write(piece, sent)),
    finish: () => (outgoing.end(bodyEnd), answer),
    cutOff: () => outgoing.destroy(),
  };
}
