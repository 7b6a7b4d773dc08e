import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type axe from 'axe-core';
import type { Page } from 'playwright-core';
import { isFirefox } from '../support/browser.js';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const sizes = { wide: { width: 1280, height: 800 }, narrow: { width: 375, height: 720 } };
/** Playwright cannot switch the scheme of a stock Firefox. */
const schemes: ('light' | 'dark')[] = isFirefox ? ['light'] : ['light', 'dark'];

async function settle(page: Page, scheme: string) {
  await page.locator(`html[data-mantine-color-scheme="${scheme}"]`).waitFor();
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const ending = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations === 1);
    for (const animation of ending) animation.finish();
  });
}

function seriousFaults(page: Page) {
  return page.evaluate(async () => {
    const { violations } = await (globalThis as any).axe.run({ resultTypes: ['violations'] });
    return (violations as axe.Result[])
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  });
}

/** Panels clip their content, so what is too wide for one would be cut off without the page scrolling. */
function tooWide(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('html, .panel, [role="dialog"]')]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ tagName, className }) => `too wide: ${tagName}.${className}`),
  );
}

/** A box is touched through its label, and a link inside a sentence is as high as its line. */
function tooSmallToTouch(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>('a, button, summary, input, select, textarea')]
      .filter(
        (control) => control.checkVisibility() && !control.matches('.skip-link, [type="file"], [aria-hidden="true"]'),
      )
      .filter((control) => getComputedStyle(control).display !== 'inline')
      .flatMap((control) => {
        const isBox = control.matches('[type="checkbox"], [type="radio"]');
        const target = isBox
          ? control.closest('[class*="-body"], [class*="-control"]')!
          : (control.closest('.mantine-Input-input') ?? control);
        const { width, height } = target.getBoundingClientRect();
        return Math.min(width, height) < 43.5
          ? `too small, ${width} by ${height}: ${control.outerHTML.slice(0, 200)}`
          : [];
      }),
  );
}

/**
 * The faults of what is on screen. Sizes are measured at both widths. Axe, which costs most, runs at one width and in one
 * scheme. Those change from screen to screen, so what screens share is seen in all four. WEB_SCREENSHOTS names a folder
 * for pictures, and has axe run in all four.
 */
export async function inspect(page: Page, name: string) {
  const faults: string[] = [];
  const folder = process.env.WEB_SCREENSHOTS;
  const ownSize = page.viewportSize()!;
  await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axeSource);
  for (const [index, [size, viewport]] of Object.entries(sizes).entries()) {
    await page.setViewportSize(viewport);
    for (const colorScheme of folder ? schemes : [schemes[(name.length >> 1) % schemes.length]]) {
      await page.emulateMedia({ colorScheme });
      await settle(page, colorScheme);
      await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
      const found = await tooWide(page);
      if (size === 'narrow') found.push(...(await tooSmallToTouch(page)));
      if (folder || index === name.length % 2) found.push(...(await seriousFaults(page)));
      faults.push(...found.map((fault) => `${name}, ${size}, ${colorScheme}: ${fault}`));
      if (!folder) continue;
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: join(folder, `${name}.${size}.${colorScheme}.png`), fullPage: true });
    }
  }
  await page.setViewportSize(ownSize);
  return faults;
}
