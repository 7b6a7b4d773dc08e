import escapeHtml from 'escape-html';
import type { Problem } from '../../domain/policy/requirement.js';

export type Block =
  string | { quote: string } | { button: string; url: string } | { links: Link[] } | { problems: Problem[] };
type Link = { label: string; url: string };

export interface MailTemplate {
  subject: string;
  blocks: Block[];
}

export interface RenderedMail {
  subject: string;
  text: string;
  html: string;
}

function asText(block: Block): string {
  if (typeof block === 'string') return block;
  if ('quote' in block) return block.quote;
  if ('button' in block) return `${block.button}: ${block.url}`;
  if ('problems' in block) return block.problems.map(({ label, message }) => `- ${label}\n  ${message}`).join('\n');
  return block.links.map(({ label, url }) => `- ${label}\n  ${url}`).join('\n');
}

const styles = {
  body: 'margin:0;padding:24px 12px;background:#f6f7f9;color:#1c2330;font:16px/1.5 -apple-system,Segoe UI,Roboto,sans-serif',
  card: 'max-width:520px;margin:0 auto;padding:28px;background:#fff;border:1px solid #e3e6eb;border-radius:10px;overflow-wrap:anywhere',
  heading: 'margin:0 0 16px;font-size:20px;line-height:1.3',
  quote: 'margin:16px 0;padding:10px 14px;background:#f6f7f9;border-left:3px solid #c5cbd5',
  button: 'display:inline-block;padding:10px 18px;background:#3b5bdb;color:#fff;border-radius:6px;text-decoration:none',
};

function asLines(text: string): string {
  return escapeHtml(text).replace(/\r\n?|\n/g, '<br>');
}

function asHtml(block: Block): string {
  if (typeof block === 'string') return `<p>${escapeHtml(block)}</p>`;
  if ('quote' in block) return `<blockquote dir="auto" style="${styles.quote}">${asLines(block.quote)}</blockquote>`;
  if ('problems' in block) {
    const items = block.problems.map(({ label, message }) => `<b>${escapeHtml(label)}</b><br>${asLines(message)}`);
    return `<ul>${items.map((item) => `<li dir="auto">${item}</li>`).join('\n')}</ul>`;
  }
  if ('button' in block) {
    return `<p><a href="${escapeHtml(block.url)}" style="${styles.button}">${escapeHtml(block.button)}</a></p>`;
  }
  const items = block.links.map(({ label, url }) => `<li><a href="${escapeHtml(url)}">${escapeHtml(label)}</a></li>`);
  return `<ul>${items.join('\n')}</ul>`;
}

/** Letters hold plain text only, and all of it is escaped here. */
export function render({ subject, blocks }: MailTemplate): RenderedMail {
  const html = [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<title>${escapeHtml(subject)}</title></head><body style="${styles.body}"><div style="${styles.card}">`,
    `<h1 style="${styles.heading}">${escapeHtml(subject)}</h1>`,
    ...blocks.map(asHtml),
    '</div></body></html>',
  ];
  return { subject, text: `${blocks.map(asText).join('\n\n')}\n`, html: html.join('\n') };
}
