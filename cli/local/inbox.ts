import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { buffer } from 'node:stream/consumers';
import express, { type Request } from 'express';
import { SMTPServer } from 'smtp-server';
import { loopback } from '../../runtime/ports.js';
import { listPage, messagePage } from './inbox-pages.js';
import { openMailbox, type Mailbox } from './mailbox.js';

const pageSize = 100;
const inert = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export interface LocalInbox {
  smtpUrl: string;
  url: string;
  stop(): Promise<void>;
}

function listQuery({ query }: Request): Parameters<Mailbox['list']>[0] {
  const offset = Math.max(0, parseInt(String(query.offset)) || 0);
  return { to: typeof query.to === 'string' ? query.to : undefined, offset, limit: pageSize };
}

function createPages(mailbox: Mailbox): Server {
  const app = express().disable('x-powered-by');
  app.use((request, response, next) => {
    // Mail holds password reset links, which a web page must not reach by pointing its own name at loopback.
    if (![loopback, 'localhost'].includes(request.hostname)) return void response.status(403).send('Use 127.0.0.1.');
    response.set({
      'content-security-policy': `${inert}; frame-src 'self'; frame-ancestors 'none'`,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    });
    next();
  });
  app.get('/', async (request, response) => {
    const query = listQuery(request);
    const messages = await mailbox.list(query);
    const older = new URLSearchParams({ to: query.to ?? '', offset: String(query.offset + pageSize) });
    response.send(listPage(messages, messages.length === pageSize ? `/?${older}` : null));
  });
  app.get('/api/messages', async (request, response) => response.json(await mailbox.list(listQuery(request))));
  app.get('/messages/:id', async (request, response, next) => {
    const message = await mailbox.read(request.params.id);
    return message ? response.send(messagePage(message)) : next();
  });
  app.get('/messages/:id/html', async (request, response, next) => {
    const message = await mailbox.read(request.params.id);
    if (!message?.html) return next();
    response.set('content-security-policy', `${inert}; sandbox allow-popups allow-popups-to-escape-sandbox`);
    response.send(`${message.html}<base target="_blank">`);
  });
  app.get('/messages/:id/source', async (request, response, next) => {
    const source = await mailbox.source(request.params.id);
    return source ? response.type('text/plain').send(source) : next();
  });
  return createServer(app);
}

function createReceiver(mailbox: Mailbox): SMTPServer {
  const receiver = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, _session, done) {
      buffer(stream)
        .then(mailbox.add)
        .then(() => done(), done);
    },
  });
  // A sender's dropped connection is reported here, and needs no handling.
  return receiver.on('error', () => undefined);
}

/** An SMTP server that keeps all mail in `folder`, and web pages that show it. */
export async function startInbox(options: { folder: string; smtpPort: number; webPort: number }): Promise<LocalInbox> {
  const { folder, smtpPort, webPort } = options;
  const mailbox = await openMailbox(folder);
  const [receiver, pages] = [createReceiver(mailbox), createPages(mailbox)];

  async function stop(): Promise<void> {
    pages.close().closeAllConnections();
    await new Promise<void>((resolve) => receiver.close(resolve));
  }

  try {
    await once(receiver.listen(smtpPort, loopback), 'listening');
    await once(pages.listen(webPort, loopback), 'listening');
  } catch (error) {
    await stop();
    throw error;
  }
  return { smtpUrl: `smtp://${loopback}:${smtpPort}`, url: `http://${loopback}:${webPort}`, stop };
}
