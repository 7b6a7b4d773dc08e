// Makes the pictures in docs/images from a `start --demo` of its own. Run it with `npm run screenshots`.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownerEmailOf, serialOf } from '../cli/demo/accounts.js';
import { belgianNumbers } from '../cli/demo/answers.js';
import { demoBusinesses } from '../cli/demo/businesses.js';
import { freePort } from '../runtime/ports.js';
import { launch } from '../test/cli/command.js';
import { launchBrowser, obtainBrowser } from '../test/support/browser.js';
import { root } from './run.js';

async function save(page, name) {
  await page.mouse.move(900, 10);
  await page.evaluate('document.fonts.ready');
  await page.screenshot({ path: join(root, 'docs', 'images', name), animations: 'disabled' });
  console.log(`Wrote docs/images/${name}`);
}

async function signIn(page, address, { email, password }) {
  await page.goto(address);
  await page.getByLabel('Email', { exact: true }).fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

async function pictureQueue(page, reviewer) {
  await signIn(page, '/app/review?tab=all', reviewer);
  await page.getByRole('link', { name: demoBusinesses.amended.businessName }).waitFor();
  await page.getByRole('link', { name: 'Overdue 1' }).waitFor();
  await save(page, 'queue.png');
}

async function pictureVerification(page) {
  await page.getByRole('link', { name: demoBusinesses.waiting.businessName }).click();
  await page.locator('.viewer canvas').waitFor();
  await page.getByRole('button', { name: 'Extract from the trade register', exact: true }).click();
  await page.getByRole('img', { name: /^register-extract.pdf/ }).waitFor();
  await page.getByRole('button', { name: 'You trade as', exact: true }).click();
  const [left, total] = (await page.getByText(/^\d+ of \d+ to check/).innerText()).match(/\d+/g);
  for (const accepted of [1, 2]) {
    await page.keyboard.press('y');
    await page.getByText(`${left - accepted} of ${total} to check`).waitFor();
  }
  await page.evaluate('scrollTo(0, 0)');
  await save(page, 'verification.png');
  await page.goBack();
}

async function pictureRepeat(page) {
  await page.getByRole('link', { name: demoBusinesses.repeat.businessName }).click();
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByRole('dialog').getByText(demoBusinesses.suspended.businessEmail).first().waitFor();
  await save(page, 'repeat.png');
  await page.goBack();
}

async function pictureFinding(page) {
  await page.getByRole('link', { name: demoBusinesses.otherName.businessName }).click();
  const finding = page.getByRole('table').filter({ hasText: 'VIES says' });
  await finding.evaluate((table) => table.scrollIntoView({ block: 'center' }));
  await save(page, 'finding.png');
  await page.goBack();
}

async function pictureHit(page) {
  await page.getByRole('link', { name: demoBusinesses.listed.businessName }).click();
  await page
    .getByRole('button', { name: /^Dismiss the hit/ })
    .first()
    .waitFor();
  await page.locator('.viewer canvas').waitFor();
  await save(page, 'hit.png');
  await page.goBack();
}

/** The run with the longest history: a taken slug, a change request, an amendment and an approval. */
async function pictureRun(page) {
  await page.getByRole('link', { name: demoBusinesses.amended.businessName }).click();
  await page.goto(await page.locator('a[href*="/namespaces/"]').getAttribute('href'));
  await page.getByText('tryMail').first().waitFor();
  await page.getByText('Completed', { exact: true }).first().waitFor();
  await page.getByRole('button', { name: 'Collapse Navigation' }).click();
  await page.getByRole('button', { name: 'Descending' }).click();
  await page.getByRole('button', { name: 'Ascending' }).waitFor();
  await save(page, 'temporal-run.png');
}

async function pictureChanges(page) {
  await page.goto('/app/changes');
  await page.getByText('Payout account (IBAN)').waitFor();
  await page.getByRole('link', { name: 'Changes 2' }).waitFor();
  await save(page, 'changes.png');
}

/** The third step, with a mistyped VAT number. */
async function pictureForm(page, password) {
  await page.context().clearCookies();
  await signIn(page, '/app/apply', { email: ownerEmailOf('drafting'), password });
  const fill = (label, value) => page.getByLabel(label, { exact: true }).filter({ visible: true }).fill(value);
  const next = page.getByRole('button', { name: 'Continue' });
  await next.click();
  await page.getByLabel('A company or partnership').check();
  await fill('Legal name', `${demoBusinesses.drafting.businessName} BV`);
  await page.getByLabel('Country', { exact: true }).selectOption('Belgium');
  await fill('Street and number', 'Specimenstraat 12');
  await fill('Postal code', '1000');
  await fill('City', 'Brussels');
  await fill('Email address for buyers', ownerEmailOf('drafting'));
  await fill('Phone number for buyers', '02 555 01 22');
  await next.click();
  const { enterprise } = belgianNumbers(serialOf('drafting'));
  await fill('Trade register', 'Crossroads Bank for Enterprises');
  await fill('Registration number', enterprise);
  await fill('VAT number (optional)', `BE${enterprise.replace('99', '98')}`);
  await fill('Number', enterprise);
  await page.getByText('The check digit does not fit').waitFor();
  await page.getByText('Saved.').waitFor();
  await page.evaluate('scrollTo(0, 0)');
  await save(page, 'form.png');
}

async function pictureDueList(page, password) {
  await page.context().clearCookies();
  await signIn(page, '/app/vendor', { email: ownerEmailOf('clean'), password });
  await page.getByText('What is due').waitFor();
  await page.getByText(demoBusinesses.clean.businessEmail).first().waitFor();
  await save(page, 'due.png');
}

obtainBrowser();
const browser = await launchBrowser();
const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-screenshots-'));
const port = await freePort();
const demo = launch(['start', '--demo'], { cwd: folder, env: { PORT: String(port) } });
// The demo has a process group of its own, which Ctrl-C does not reach.
process.once('exit', () => void demo.signal('SIGTERM'));
try {
  await demo.prints(/is ready/);
  const [, email, password] = await demo.prints(/The demo reviewer is (\S+), with the password (\S+)/);
  const page = await browser.newPage({
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 1000 },
    locale: 'en-GB',
    timezoneId: 'UTC',
  });
  page.setDefaultTimeout(120_000);
  await pictureQueue(page, { email, password });
  await page.setViewportSize({ width: 1280, height: 800 });
  await pictureVerification(page);
  await pictureRepeat(page);
  await pictureFinding(page);
  await pictureHit(page);
  await page.setViewportSize({ width: 1440, height: 1000 });
  await pictureRun(page);
  await page.setViewportSize({ width: 1200, height: 640 });
  await pictureChanges(page);
  await page.setViewportSize({ width: 1040, height: 830 });
  await pictureForm(page, password);
  await pictureDueList(page, password);
} finally {
  await browser.close();
  await demo.signal('SIGTERM');
  await rm(folder, { recursive: true, force: true });
}
