import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, firefox } from 'playwright-core';
import { aptGet, isRootOnDebian, runInstaller } from './debian.js';

/** The headless shell comes first, since it takes a third less processor time than a whole Chromium. */
const names = ['chromium-headless-shell', 'chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const usualPaths = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const advice =
  'The web tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium-headless-shell; ' +
  'elsewhere: npx playwright-core install --with-deps chromium), or set CHROMIUM_PATH to its executable.';

function findBrowser(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM_PATH || [...onPath, ...usualPaths, chromium.executablePath()].find(existsSync);
}

/** In a container a downloaded browser would lack its libraries. Ubuntu's package is only a snap. */
function installPackage(): void {
  console.error('Installing Chromium with apt-get. To use another browser, set CHROMIUM_PATH.');
  aptGet('update');
  aptGet('install', 'chromium-headless-shell');
}

function download(): void {
  console.error("Downloading Playwright's Chromium. To use another browser, set CHROMIUM_PATH.");
  const cli = fileURLToPath(new URL('../../node_modules/playwright-core/cli.js', import.meta.url));
  runInstaller(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

/** Gets a browser if there is none, or says how to. It runs once, before test files start side by side. */
export function obtainBrowser(): void {
  for (const obtain of isRootOnDebian() ? [installPackage, download] : [download]) {
    if (findBrowser()) return;
    try {
      obtain();
    } catch (error) {
      console.error((error as Error).message);
    }
  }
  if (!findBrowser()) console.error(advice);
}

export const isFirefox = Boolean(process.env.FIREFOX_PATH);

/** Playwright drives a Firefox that it has not built through WebDriver BiDi, which this channel selects. */
function launchFirefox(executablePath: string): Promise<Browser> {
  // Without names it cannot call its own services, and the tests' servers need none.
  const firefoxUserPrefs = { 'network.dns.disabled': true };
  return firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs });
}

/** A headless Chromium that calls no other host by itself, or the Firefox that FIREFOX_PATH names. */
export async function launchBrowser(): Promise<Browser> {
  if (process.env.FIREFOX_PATH) return launchFirefox(process.env.FIREFOX_PATH);
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(advice);
  try {
    return await chromium.launch({
      executablePath,
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--no-pings',
        '--disable-gpu',
        // A page lives for seconds, so optimizing its script costs more than it saves.
        '--js-flags=--no-maglev --no-turbofan --single-threaded-gc',
      ],
    });
  } catch (error) {
    throw new Error(`${advice}\n\n${(error as Error).message}`, { cause: error });
  }
}
