import { createServer, type IncomingMessage, type Server } from 'node:http';
import readRawBody from 'raw-body';
import { Webhook } from 'standardwebhooks';
import type { Event } from 'vendor-onboarding/client';

const maxBodyBytes = 1_048_576;

type Reply = [status: number, text: string];

/** Gives `handle` each event whose signature is right. Its text is the reply, which the webhook's page shows. */
export function createReceiver(secret: string, handle: (event: Event) => Promise<string>): Server {
  const webhook = new Webhook(secret);

  async function receive(request: IncomingMessage): Promise<Reply> {
    if (request.method !== 'POST') return [405, 'Only POST is answered.'];
    let event: Event;
    try {
      const body = await readRawBody(request, { limit: maxBodyBytes, length: request.headers['content-length'] });
      event = webhook.verify(body, request.headers as Record<string, string>) as Event;
    } catch (error) {
      const { status = 401, message } = error as Error & { status?: number };
      return [status, message];
    }
    try {
      const outcome = await handle(event);
      console.log(`${event.data.applicationId}: ${outcome}`);
      return [200, outcome];
    } catch (error) {
      // Any status but 2xx has the service deliver the event again.
      const why = `Not answered: ${(error as Error).message}`;
      console.error(`Event ${event.id}. ${why}`);
      return [503, why];
    }
  }

  return createServer({ requestTimeout: 10_000 }, async (request, response) => {
    const [status, text] = await receive(request);
    // Closing drops what is left of a body that was refused.
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' }).end(text);
  });
}
