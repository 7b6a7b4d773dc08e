import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import escapeHtml from 'escape-html';

export interface UnEntry {
  id: string | number;
  name: string;
  /** A person, unless it says otherwise. */
  type?: 'person' | 'organization';
  /** A year, or a day such as `1970-03-31`. */
  born?: string;
  aliases?: (string | { name: string; isWeak: boolean })[];
}

const element = (name: string, content: string): string => `<${name}>${content}</${name}>`;
const text = (name: string, value: string): string => element(name, escapeHtml(value));

function unEntry(tag: string, { id, name, born, aliases = [] }: UnEntry): string {
  const parts = [text('DATAID', String(id)), text('FIRST_NAME', name), text('UN_LIST_TYPE', 'Example')];
  for (const given of aliases) {
    const alias = typeof given === 'string' ? { name: given, isWeak: false } : given;
    parts.push(
      element(`${tag}_ALIAS`, text('QUALITY', alias.isWeak ? 'Low' : 'Good') + text('ALIAS_NAME', alias.name)),
    );
  }
  if (born) parts.push(element('INDIVIDUAL_DATE_OF_BIRTH', text(born.length === 4 ? 'YEAR' : 'DATE', born)));
  return `${element(tag, parts.join(''))}\n`;
}

/** A document in the format of the UN's list. */
export function unXml(entries: UnEntry[], publishedAt = '2026-01-15T00:00:00.000Z'): string {
  const persons = entries.filter(({ type }) => type !== 'organization').map((each) => unEntry('INDIVIDUAL', each));
  const organizations = entries.filter(({ type }) => type === 'organization').map((each) => unEntry('ENTITY', each));
  return `<?xml version="1.0" encoding="UTF-8"?>
<CONSOLIDATED_LIST dateGenerated="${publishedAt}">
${element('INDIVIDUALS', persons.join(''))}
${element('ENTITIES', organizations.join(''))}
</CONSOLIDATED_LIST>`;
}

/** A file, a status, or a function that answers by itself. */
type Answer = string | Buffer | number | RequestListener;

export interface Publisher {
  url: string;
  /** Sets the answer to every later request. It is 404 at first. */
  serve(answer: Answer): void;
  requests: { method?: string; url?: string; headers: IncomingHttpHeaders }[];
  close(): Promise<void>;
}

/** Plays the publisher of a list, on loopback. */
export async function startPublisher(): Promise<Publisher> {
  const requests: Publisher['requests'] = [];
  let answer: Answer = 404;
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers });
    if (typeof answer === 'function') answer(request, response);
    else if (typeof answer === 'number') response.writeHead(answer).end();
    else response.setHeader('content-type', 'application/xml').end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/list.xml`,
    serve: (next) => void (answer = next),
    requests,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
