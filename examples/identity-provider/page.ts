import { createServer, type IncomingMessage, type Server } from 'node:http';
import readRawBody from 'raw-body';
import type { Client } from 'vendor-onboarding/client';
import { answerRequest } from './requests.js';
import type { Session, Sessions } from './sessions.js';

type Reply = [status: number, html: string];

const details = {
  passed: 'Passed on the sample page, which verifies nobody.',
  failed: 'Failed on the sample page, which verifies nobody.',
};

const form = `<p>A real provider would look at your document and your face here. Choose what it should find.</p>
<form method="post">
  <button name="result" value="passed">Pass the check</button>
  <button name="result" value="failed">Fail the check</button>
</form>`;

const pageOf = (content: string): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sample identity provider</title>
<h1>Sample identity provider</h1>
<p><strong>This is a sample. It verifies nobody.</strong></p>
${content}
</html>`;

/** The address holds the token, so it must reach no cache and no other site. */
const headers = {
  'Content-Type': 'text/html; charset=utf-8',
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'Content-Security-Policy': "default-src 'none'; form-action 'self'; frame-ancestors 'none'",
  Connection: 'close',
};

/** The page at `/<token>`. Opening it changes nothing, since mail scanners open links too. */
export function createPage(client: Client, sessions: Sessions): Server {
  async function submit(request: IncomingMessage, session: Session): Promise<Reply> {
    const body = await readRawBody(request, { limit: 1_024, encoding: 'utf8' }).catch(() => '');
    const result = new URLSearchParams(body).get('result');
    if (result !== 'passed' && result !== 'failed') return [400, form];
    try {
      const isAnswered = await answerRequest(client, session, { result, detail: details[result] });
      sessions.end(session);
      if (!isAnswered) return [410, '<p>This check is no longer asked for.</p>'];
      console.log(`${session.applicationId}: ${result}`);
      return [200, `<p>The check has ${result}. You can close this page.</p>`];
    } catch (error) {
      console.error(`${session.applicationId}: not answered. ${(error as Error).message}`);
      return [503, `<p>The marketplace did not take the result. Please try again.</p>${form}`];
    }
  }

  async function reply(request: IncomingMessage): Promise<Reply> {
    const session = sessions.find(/^\/([\w-]+)/.exec(request.url ?? '')?.[1] ?? '');
    if (!session) return [404, '<p>This link is unknown, or has been used.</p>'];
    return request.method === 'POST' ? submit(request, session) : [200, form];
  }

  return createServer({ requestTimeout: 10_000 }, async (request, response) => {
    const [status, content] = await reply(request);
    response.writeHead(status, headers).end(pageOf(content));
  });
}
