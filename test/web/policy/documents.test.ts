import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { specimenPdf } from '../../../cli/demo/specimens.js';
import { useApp } from '../../support/app.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, useBrowser } from '../page-driver.js';
import { publish } from './publish.js';

const app = useApp();
const visit = useBrowser(app);

/** A specimen identity card with a dark blue band along its top, encoded by `heif-enc`. */
const heic = readFileSync(new URL('specimen.heic', import.meta.url));
const pdf = specimenPdf({ title: 'First sheet' }, { title: 'Second sheet' });

beforeAll(() =>
  publish(app, {
    requirements: [
      { key: 'iban', type: 'iban', label: 'Account', sensitive: true },
      { key: 'licence', type: 'document', label: 'Licence' },
      { key: 'website', type: 'url', label: 'Website' },
    ],
  }),
);

async function applyWith(files: Record<string, Buffer>, answers: object = { website: 'example.com' }) {
  const user = await app.user();
  const fileIds = [];
  for (const [name, content] of Object.entries(files)) fileIds.push((await user.must(user.upload(content, name))).id);
  return app.apply({ answers: { iban: 'DE89370400440532013000', licence: { fileIds }, ...answers } }, user);
}

const drawing = ({ page }: PageDriver, name: string) => page.getByRole('img', { name }).locator('canvas');

/** Both specimens have dark blue in them, which no blank or failed drawing has. */
function hasDarkBlue(canvas: HTMLCanvasElement) {
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  return data.some((red, at) => at % 4 === 0 && red < 60 && data[at + 2] > 90);
}

test('a reviewer leafs through a PDF and a HEIC photo, zooms and rotates, and each decoder loads only when needed', async () => {
  const application = await applyWith({ 'sheets.pdf': pdf, 'card.heic': heic });
  const reviewer = await visit('/app/review', app.reviewer);
  const loaded: string[] = [];
  reviewer.page.context().on('request', (request) => loaded.push(request.url()));
  await reviewer.click(application.businessName);
  expect(await drawing(reviewer, 'sheets.pdf, page 1 of 2').evaluate(hasDarkBlue)).toBe(true);
  await reviewer.press(']');
  await reviewer.sees('Second sheet');
  expect(loaded.join()).toMatch(/pdf\.worker/);
  expect(loaded.join()).not.toMatch(/heic|heif|policy-page/);

  await reviewer.press(']');
  expect(await drawing(reviewer, 'card.heic').evaluate(hasDarkBlue)).toBe(true);
  const size = async () => (await reviewer.page.getByRole('img', { name: 'card.heic' }).boundingBox())!;
  const fitted = await size();
  await reviewer.press('+', '+');
  expect((await size()).width).toBeCloseTo(fitted.width * 2, 0);
  await reviewer.press('0', 't');
  const turned = await size();
  expect(turned.height / turned.width).toBeCloseTo(fitted.width / fitted.height, 1);
  expect(await inspect(reviewer.page, 'viewer-heic')).toEqual([]);

  await reviewer.press('[', 'y');
  await reviewer.sees(/2 of 3 to check.*First sheet.*accepted “Licence”/);
  const openings = (await app.reviewer.timeline(application)).filter(({ file }: any) => file);
  expect(openings.map(({ file }: any) => file.name)).toEqual(['sheets.pdf', 'card.heic']);
});

test('a damaged file says so, and can still be downloaded', async () => {
  const application = await applyWith({ 'cut.pdf': pdf.subarray(0, 60), 'cut.heic': heic.subarray(0, 600) });
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.sees('cut.pdf This file cannot be shown');
  await reviewer.click('cut.heic');
  await reviewer.sees('cut.heic This file cannot be shown');
  const download = reviewer.page.waitForEvent('download');
  await reviewer.click('Download');
  expect((await download).suggestedFilename()).toBe('cut.heic');
});

test('a reviewer reveals a secret, sees what blocks approval, and waives it', async () => {
  const application = await applyWith({ 'sheets.pdf': pdf }, {});
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.sees(/cannot be approved yet Website is missing.*•••• 3000/);
  await reviewer.press('v');
  await reviewer.sees(/DE89 3704 0044 0532 0130 00.*revealed “Account”/);

  await reviewer.press('a', 'w');
  await reviewer.isAsked('Waive “Website”');
  await reviewer.fill({ 'Why is it not needed?': 'They sell only here.' });
  await reviewer.press('Control+Enter');
  await reviewer.dialogCloses();
  await reviewer.press('a');
  await reviewer.isAsked('It also accepts the 2 answers');
});

test('a viewer sees who holds the claim, but opens and judges nothing', async () => {
  const application = await applyWith({ 'sheets.pdf': pdf });
  await app.admin.claim(application);
  const viewer = await visit(`/app/review?search=${application.slug}`, await app.user('viewer'));
  await viewer.holds(viewer.page.locator('table'), 'To review admin');
  await viewer.click(application.businessName);
  await viewer.sees(/Claimed by admin.*Only reviewers can open documents/);
  expect(await viewer.page.getByRole('button', { name: /Accept|Reveal|Waive/ }).count()).toBe(0);
});
