import { Agent, type IncomingMessage, request } from 'node:http';

/** Node's own client, because `fetch` would spend more of the shared cores than some of the routes do. */
const agent = new Agent({ keepAlive: true });

/** A bearer token, or the header that a browser would send. */
export type Credentials = string | { cookie: string };

export function open(url: string, credentials: Credentials, body?: object): Promise<IncomingMessage> {
  const headers = {
    ...(typeof credentials === 'string' ? { Authorization: `Bearer ${credentials}` } : credentials),
    ...(body && { 'Content-Type': 'application/json' }),
  };
  return new Promise((resolve, reject) => {
    request(url, { agent, headers, method: body ? 'POST' : 'GET' }, resolve)
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

/** A GET, or a POST if there is a body. Throws unless the answer is a success that passes `isRight`. */
export async function call<Answer = { data: { id: string } }>(
  url: string,
  credentials: Credentials,
  isRight: (answer: Answer) => boolean,
  body?: object,
): Promise<Answer> {
  const response = await open(url, credentials, body);
  const text = await new Promise<string>((resolve, reject) => {
    const chunks: Buffer[] = [];
    response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
    response.on('end', () => resolve(Buffer.concat(chunks).toString()));
  });
  const answer = JSON.parse(text) as Answer;
  if (response.statusCode! > 201 || !isRight(answer))
    throw new Error(`A wrong answer from ${url}: ${text.slice(0, 400)}`);
  return answer;
}
