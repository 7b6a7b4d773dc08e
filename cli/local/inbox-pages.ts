import escape from 'escape-html';
import type { Message } from './mailbox.js';

const style = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.4rem } h2 { font-size: 1rem; margin-top: 2rem }
  table { width: 100%; border-collapse: collapse }
  th, td { text-align: start; padding: .5rem .75rem .5rem 0; border-bottom: 1px solid #8884 }
  dl { display: grid; grid-template-columns: max-content 1fr; gap: .25rem 1rem } dt { font-weight: 600 } dd { margin: 0 }
  iframe, pre { box-sizing: border-box; width: 100%; border: 1px solid #8884; border-radius: 6px }
  iframe { height: 28rem; background: #fff; color-scheme: light } pre { padding: 1rem; white-space: pre-wrap }`;

function page(title: string, body: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${escape(title)}</title><style>${style}</style><main>${body}</main></html>`;
}

const subjectOf = (message: Message): string => message.subject || '(no subject)';
const timeOf = (message: Message): string => `${message.receivedAt.slice(0, 19).replace('T', ' ')} UTC`;

export function listPage(messages: Message[], olderLink: string | null): string {
  const rows = messages.map(
    (message) => `<tr><td><a href="/messages/${message.id}"><bdi>${escape(subjectOf(message))}</bdi></a>
<td>${escape(message.to.join(', '))}<td>${timeOf(message)}`,
  );
  const table = `<table><tr><th>Subject<th>To<th>Received${rows.join('')}</table>`;
  return page(
    'Local inbox',
    `<h1>Local inbox</h1><p>All mail that the service sends stays here. <a href="/">Reload</a> · <a href="/api/messages">JSON</a>
${rows.length > 0 ? table : '<p>No mail yet. Approve or reject an application to get one.'}
${olderLink ? `<p><a href="${escape(olderLink)}">Older mail</a>` : ''}`,
  );
}

export function messagePage(message: Message): string {
  const frame = `<h2>HTML</h2><iframe title="The mail as HTML" src="/messages/${message.id}/html"
sandbox="allow-popups allow-popups-to-escape-sandbox"></iframe>`;
  return page(
    subjectOf(message),
    `<p><a href="/">Inbox</a> · <a href="/messages/${message.id}/source">Source</a><h1 dir="auto">${escape(subjectOf(message))}</h1>
<dl><dt>From<dd>${escape(message.from)}<dt>To<dd>${escape(message.to.join(', '))}<dt>Received<dd>${timeOf(message)}</dl>
${message.html ? frame : ''}<h2>Text</h2><pre dir="auto">${escape(message.text)}</pre>`,
  );
}
