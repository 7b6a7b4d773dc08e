import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { render } from '../../activities/mail/layout.js';
import { logoSources } from '../../api/pages/logo.js';
import { specimenPng } from '../../cli/demo/specimens.js';
import { paletteOf } from '../../runtime/brand-colors.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';

const folder = mkdtempSync(join(tmpdir(), 'brand-'));
afterAll(() => rmSync(folder, { recursive: true }));

const brandOf = (env: Record<string, string>) => parseConfiguration(env).brand;
const mailUnder = (env: Record<string, string>) => render({ subject: 'Hello', blocks: ['Words.'] }, brandOf(env), 'en');

function logoFile(content: string | Buffer) {
  writeFileSync(join(folder, 'logo.png'), content);
  return { BRAND_LOGO: join(folder, 'logo.png') };
}

/** By WCAG's definition, written out apart from the product's. */
function contrast(...colors: string[]) {
  const [low, high] = colors
    .map((color) => [...Buffer.from(color.slice(1), 'hex')].map((part) => part / 255))
    .map((parts) => parts.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
    .sort((one, other) => one - other);
  return high / low;
}

test('buttons, links and focus can be read under any colour, in light and in dark', () => {
  const anyColor = fc
    .uint8Array({ minLength: 3, maxLength: 3 })
    .map((parts) => `#${Buffer.from(parts).toString('hex')}`);
  const property = fc.property(anyColor, (color) => {
    const { shades, darkWash, button } = paletteOf(color);
    const light = ['#ffffff', '#e9eaee', shades[0]];
    const dark = ['#131417', '#24262c', darkWash];
    const least = (fronts: string[], backs: string[]) =>
      Math.min(...fronts.flatMap((front) => backs.map((back) => contrast(front, back))));
    expect(button.fill).toBe(color);
    expect(least([button.text], [button.fill, button.hover])).toBeGreaterThanOrEqual(4.5);
    expect(least([shades[6], shades[7]], light)).toBeGreaterThanOrEqual(4.5);
    expect(least([shades[3], shades[4]], dark)).toBeGreaterThanOrEqual(4.5);
    expect(least([shades[5]], dark)).toBeGreaterThanOrEqual(3);
    expect(contrast(shades[5], '#ffffff')).toBeGreaterThanOrEqual(4.5);
    expect(
      Math.min(contrast(button.lightEdge, '#ffffff'), contrast(button.darkEdge, '#18191d')),
    ).toBeGreaterThanOrEqual(3);
  });
  fc.assert(property, { seed: 1, numRuns: 500, examples: [['#ffff00'], ['#ffffff'], ['#000000'], ['#777777']] });
});

test('a colour is taken with or without its #, and a bad setting is named with its cause', () => {
  expect(['ff0', '#FF0', 'ffff00'].map((BRAND_COLOR) => brandOf({ BRAND_COLOR }).color)).toEqual(
    Array(3).fill('#ffff00'),
  );
  expect(() => brandOf({ BRAND_COLOR: 'yellow' })).toThrow('BRAND_COLOR: expected a colour of 3 or 6 hex digits');
  expect(() => brandOf({ MARKETPLACE_NAME: 'a'.repeat(101) })).toThrow('at most 100 characters');
  expect(() => brandOf({ BRAND_LOGO: join(folder, 'none') })).toThrow('cannot be read (ENOENT)');
  expect(() => brandOf({ BRAND_LOGO: 'ftp://example.com/logo.png' })).toThrow('an http or https URL');
  expect(() => brandOf(logoFile('<html><svg></svg></html>'))).toThrow('is not a PNG, JPEG, GIF, WebP or SVG image');
  expect(() => brandOf(logoFile(Buffer.alloc(300_000)))).toThrow('over the limit of 256 KiB');
});

test("a logo's type comes from its content, and mail shows only what mail readers can", () => {
  expect(mailUnder(logoFile(specimenPng({ title: 'Logo' })))).toMatchObject({ logo: { type: 'image/png' } });
  const svg = logoFile('<?xml version="1.0"?>\n<!-- Ours -->\n<svg xmlns="http://www.w3.org/2000/svg"/>');
  expect(brandOf(svg).logo).toMatchObject({ type: 'image/svg+xml' });
  for (const logo of [svg, { BRAND_LOGO: 'https://example.com/logo.SVG?v=2' }]) {
    const { html } = mailUnder({ ...logo, MARKETPLACE_NAME: 'Example Market' });
    expect([html.includes('<img'), html.includes('Example Market')]).toEqual([false, true]);
  }
  const elsewhere = { BRAND_LOGO: 'https://example.com/a;b,c.png?v=1&w=2' };
  expect(mailUnder(elsewhere).html).toContain('src="https://example.com/a;b,c.png?v=1&amp;w=2"');
  expect(logoSources(brandOf(elsewhere))).toEqual(['https://example.com/a%3bb%2cc.png']);
});
