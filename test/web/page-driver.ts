import { afterAll, afterEach, beforeAll, expect, jest } from '@jest/globals';
import { makeSignature } from 'better-auth/crypto';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { App } from '../support/app.js';
import { isFirefox, launchBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { password } from '../support/password.js';

const stepTimeoutMs = 30_000;

// Each step has a limit of its own, whose failure says more than the whole test's would.
jest.setTimeout(240_000);

export const phone = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

interface Upload {
  name: string;
  buffer: Buffer;
}

/** In a stock Firefox, Playwright fills a text field by a script that React does not notice. So it is typed there. */
async function enter(field: Locator, value: string) {
  if (!isFirefox || (await field.getAttribute('type')) === 'date') return field.fill(value);
  await field.clear();
  await field.pressSequentially(value);
}

/** The things that a person does on a page, by the words that they see. An open dialog covers the rest. */
function driverOf(page: Page) {
  const scope = page.locator('[role="dialog"]:visible, body:not(:has([role="dialog"]:visible))');
  const field = (label: string) => scope.getByLabel(label, { exact: true }).filter({ visible: true });
  const control = (name: string) =>
    (['button', 'link', 'menuitem'] as const)
      .map((role) => scope.getByRole(role, { name, exact: true }))
      .reduce((either, other) => either.or(other));
  const holds = (part: Locator, text: string | RegExp) =>
    eventually(
      async () => expect((await part.innerText()).replace(/[\u2068\u2069]/g, '').replace(/\s+/g, ' ')).toMatch(text),
      stepTimeoutMs,
    );

  return {
    page,
    field,
    control,
    click: (name: string) => control(name).click(),
    async fill(values: Record<string, string>) {
      for (const [label, value] of Object.entries(values)) await enter(field(label), value);
    },
    group: (name: string) => scope.getByRole('group', { name, exact: true }),
    /** Presses a button of the document with this label, and picks these files. */
    async attach(label: string, button: string, files: Upload[]) {
      const chooser = page.waitForEvent('filechooser');
      await this.group(label).getByRole('button', { name: button }).click();
      await (await chooser).setFiles(files.map((file) => ({ ...file, mimeType: 'application/octet-stream' })));
    },
    holds,
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    sees: (text: string | RegExp) => holds(page.locator('body'), text),
    isOn: (title: string) =>
      eventually(async () => expect(await page.locator('h1:visible').innerText()).toBe(title), stepTimeoutMs),
    /** Waits until a dialog with this text has the keyboard. */
    isAsked: (text: string | RegExp) => holds(page.locator('[role="dialog"]:focus-within'), text),
    dialogCloses: () => page.getByRole('dialog').waitFor({ state: 'detached' }),
    lists: (names: string[]) =>
      eventually(async () => expect(await page.locator('.row-link').allInnerTexts()).toEqual(names), stepTimeoutMs),
    async signIn(email: string, typed = password) {
      await this.isOn('Sign in');
      await this.fill({ Email: email, Password: typed });
      await this.click('Sign in');
    },
    async signUp(name: string, email: string) {
      await this.click('Create an account');
      await this.fill({ 'Your name': name, Email: email, Password: password });
      await this.click('Create account');
    },
  };
}

export type PageDriver = ReturnType<typeof driverOf>;

/**
 * Gives the function that opens an address in a browser profile of its own, with a user's session if one is named. A test
 * fails if a page throws, breaks the Content-Security-Policy or calls a host that is not named.
 */
export function useBrowser(app: App, otherHosts: string[] = []) {
  let browser: Browser;
  const faults: string[] = [];
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all((browser?.contexts() ?? []).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  return async function visit(address: string, user?: { token: string }, device?: BrowserContextOptions) {
    const context = await browser.newContext({
      baseURL: app.url,
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      ...device,
    });
    context.setDefaultTimeout(stepTimeoutMs);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (line) => /Content.Security.Policy|Error:/.test(line.text()) && faults.push(line.text()));
    context.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      if (![app.url, ...otherHosts].some((host) => url.startsWith(host))) faults.push(url);
    });
    if (user) {
      const value = encodeURIComponent(`${user.token}.${await makeSignature(user.token, app.settings.authSecret)}`);
      await context.addCookies([{ name: 'better-auth.session_token', value, url: app.url, httpOnly: true }]);
    }
    const page = await context.newPage();
    await page.goto(address);
    return driverOf(page);
  };
}

export async function decide(staff: PageDriver, action: string, confirm: string, fields: Record<string, string> = {}) {
  await staff.click(action);
  await staff.fill(fields);
  await staff.click(confirm);
  await staff.dialogCloses();
}

export async function mailedLink({ smtp }: App, to: string, subject: RegExp) {
  return /http:\/\/\S+/.exec((await smtp.waitFor(to, subject)).text!)![0];
}
