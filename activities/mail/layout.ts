import escapeHtml from 'escape-html';
import type { Block } from '../../domain/mail/kind.js';
import { paletteOf } from '../../runtime/brand-colors.js';
import type { Brand, Logo } from '../../runtime/settings/brand.js';

export interface RenderedMail {
  subject: string;
  text: string;
  html: string;
  /** Attached to the mail, under the content id `logoId`. */
  logo?: { bytes: Buffer; type: string };
}

export const logoId = 'logo@vendor-onboarding';

const asListItem = (label: string, text: string): string => `- ${label}\n${text}`.replaceAll('\n', '\n  ');

function asText(block: Block): string {
  if (typeof block === 'string') return block;
  if ('quote' in block) return block.quote;
  if ('button' in block) return `${block.button}: ${block.url}`;
  if ('problems' in block) return block.problems.map(({ label, message }) => asListItem(label, message)).join('\n');
  return block.links.map(({ label, url }) => asListItem(label, url)).join('\n');
}

const styles = {
  body: 'margin:0;padding:24px 12px;background:#f6f7f9;color:#1c2330;font:16px/1.5 -apple-system,Segoe UI,Roboto,sans-serif',
  card: 'max-width:520px;margin:0 auto;padding:28px;background:#fff;border:1px solid #e3e6eb;border-radius:10px;overflow-wrap:anywhere',
  heading: 'margin:0 0 16px;font-size:20px;line-height:1.3',
  quote: 'margin:16px 0;padding:10px 14px;background:#f6f7f9;border-left:3px solid #c5cbd5',
  letterhead: 'margin:0 0 20px;padding-bottom:16px;border-bottom:1px solid #e3e6eb',
  logo: 'height:32px;max-width:240px;margin-right:10px;object-fit:contain;vertical-align:middle',
};

function buttonStyle({ color }: Brand): string {
  const own = color && paletteOf(color).button;
  const colors = own
    ? `background:${own.fill};color:${own.text};border:1px solid ${own.lightEdge}`
    : 'background:#3b5bdb;color:#fff';
  return `display:inline-block;padding:10px 18px;${colors};border-radius:6px;text-decoration:none`;
}

function asLines(text: string): string {
  return escapeHtml(text).replace(/\r\n?|\n/g, '<br>');
}

function asHtml(block: Block, brand: Brand): string {
  if (typeof block === 'string') return `<p>${escapeHtml(block)}</p>`;
  if ('quote' in block) return `<blockquote dir="auto" style="${styles.quote}">${asLines(block.quote)}</blockquote>`;
  if ('problems' in block) {
    const items = block.problems.map(({ label, message }) => `<b>${escapeHtml(label)}</b><br>${asLines(message)}`);
    return `<ul>${items.map((item) => `<li dir="auto">${item}</li>`).join('\n')}</ul>`;
  }
  if ('button' in block) {
    return `<p><a href="${escapeHtml(block.url)}" style="${buttonStyle(brand)}">${escapeHtml(block.button)}</a></p>`;
  }
  const items = block.links.map(({ label, url }) => `<li><a href="${escapeHtml(url)}">${escapeHtml(label)}</a></li>`);
  return `<ul>${items.join('\n')}</ul>`;
}

/** Outlook shows no WebP, and hardly any mail reader shows SVG. */
function showableLogo({ logo }: Brand): Logo | undefined {
  if (!logo) return undefined;
  const isUnshown =
    'url' in logo ? /\.(svgz?|webp|avif)$/i.test(new URL(logo.url).pathname) : /svg|webp/.test(logo.type);
  return isUnshown ? undefined : logo;
}

/** The name stands beside the logo, since many readers load no image until they are asked to. */
function letterhead({ name }: Brand, logo: Logo | undefined): string[] {
  const source = logo && escapeHtml('url' in logo ? logo.url : `cid:${logoId}`);
  const parts = [
    source && `<img src="${source}" alt="" height="32" style="${styles.logo}">`,
    name && `<b dir="auto" style="vertical-align:middle">${escapeHtml(name)}</b>`,
  ].filter(Boolean);
  return parts.length > 0 ? [`<p style="${styles.letterhead}">${parts.join('')}</p>`] : [];
}

/** Templates give plain text only, and all of it is escaped here. */
export function render(
  { subject, blocks }: { subject: string; blocks: Block[] },
  brand: Brand,
  language: string,
): RenderedMail {
  const logo = showableLogo(brand);
  const html = [
    `<!doctype html><html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
    `<title>${escapeHtml(subject)}</title></head><body style="${styles.body}"><div style="${styles.card}">`,
    ...letterhead(brand, logo),
    `<h1 style="${styles.heading}">${escapeHtml(subject)}</h1>`,
    ...blocks.map((block) => asHtml(block, brand)),
    '</div></body></html>',
  ];
  const signature = brand.name ? [`-- \n${brand.name}`] : [];
  const text = `${[...blocks.map(asText), ...signature].join('\n\n')}\n`;
  return { subject, text, html: html.join('\n'), ...(logo && 'bytes' in logo && { logo }) };
}
