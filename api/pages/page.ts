import escapeHtml from 'escape-html';
import { catalogsFor, type Languages, offeredIn } from '../../domain/languages/catalogs.js';
import { en, type MessageKey } from '../../domain/languages/messages/en.js';
import { type PageSetup, productName } from '../../domain/languages/page-setup.js';
import { type Catalog, createTranslator } from '../../domain/languages/translator.js';
import { paletteOf } from '../../runtime/brand-colors.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { logoUrlOf } from './logo.js';

/** Without what only mail needs, and without the English that the page's script holds already. */
export function pageCatalogs(languages: Languages, language: string): Catalog[] {
  return catalogsFor(languages, language).map((catalog) => {
    const isNeeded = ([key, message]: [string, string]): boolean =>
      !key.startsWith('mail.') && (catalog.language !== 'en' || message !== en[key as MessageKey]);
    return { ...catalog, messages: Object.fromEntries(Object.entries(catalog.messages).filter(isNeeded)) };
  });
}

/** Writes the marketplace's brand and the reader's language into the built page. */
export function fillPage(html: string, { brand, languages }: Settings, language: string): string {
  const setup: PageSetup = {
    name: brand.name,
    logoUrl: logoUrlOf(brand),
    palette: brand.color ? paletteOf(brand.color) : null,
    offered: offeredIn(languages),
    defaultLanguage: languages.default,
    catalogs: pageCatalogs(languages, language),
    english: pageCatalogs(languages, 'en'),
  };
  const name = brand.name ?? productName;
  const needsScript = createTranslator(setup.catalogs).text('page.needsScript', { name });
  const json = JSON.stringify(setup).replaceAll('<', '\\u003c');
  // Functions, since `$&` in a replacement string has a meaning.
  return html
    .replace('<html lang="en">', () => `<html lang="${language}">`)
    .replace(/<link rel="icon".*/, (own) =>
      setup.logoUrl ? `<link rel="icon" href="${escapeHtml(setup.logoUrl)}" />` : own,
    )
    .replace(/(?<=<title>)[^<]*/, () => escapeHtml(name))
    .replace(/(?<=<noscript>)[^<]*/, () => escapeHtml(needsScript))
    .replace('</head>', () => `<script type="application/json" id="setup">${json}</script></head>`);
}
