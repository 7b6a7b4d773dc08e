import { expect, test } from '@jest/globals';
import { useApp } from '../../support/app.js';
import { inspect } from '../accessibility.js';
import { useBrowser } from '../page-driver.js';
import { publish } from './publish.js';

const app = useApp();
const visit = useBrowser(app);

const policyWith = (type: string) => `requirements:
  - { key: ships, type: boolean, label: Do you ship? }
  - { key: depot, type: ${type}, label: Depot, when: answers.ships }
`;

test('a super admin starts from a preset, mends a fault, tries the form, publishes, and compares versions', async () => {
  const admin = await visit('/app/policy', await app.user('superAdmin'));
  const preview = admin.page.getByRole('region', { name: 'Preview of the form' });
  await admin.click('Use a preset');
  await admin.control('eu-verified').waitFor();
  await admin.click('eu-trader');
  await admin.holds(preview, 'Payout account (IBAN)');
  await admin.click('Publish…');
  await admin.click('Publish');
  await admin.sees('Version 1 is in force, published just now by superAdmin');

  await admin.field('Policy text').press('ControlOrMeta+a');
  await admin.page.keyboard.insertText(policyWith('adress'));
  await admin.sees(/1 fault Line 3 .*Did you mean "address"\?/);
  expect(await admin.control('Publish…').isDisabled()).toBe(true);
  expect(await inspect(admin.page, 'policy-fault')).toEqual([]);

  await admin.page.reload();
  await admin.page.getByRole('button', { name: 'Line 3' }).click();
  await admin.press(...Array(4).fill('ArrowLeft'), 'd');
  await admin.field('Yes').check();
  await admin.holds(preview, 'Depot Street and number');
  await admin.click('Publish…');
  await admin.isAsked('Publish version 2?');
  expect(await inspect(admin.page, 'policy-publish')).toEqual([]);
  await admin.click('Publish');
  await admin.sees('Version 2 is in force, published');
  expect((await app.admin.get('/admin/vendor/policy')).data.source).toBe(policyWith('address'));

  await admin.click('Versions');
  await admin.holds(admin.page.locator('ins').last(), 'key: depot');
  expect(await admin.page.locator('del').allInnerTexts()).toContain('  - key: legalForm');
  expect(await inspect(admin.page, 'policy-versions')).toEqual([]);
});

test("a colleague's version that came meanwhile is not replaced unseen", async () => {
  const admin = await visit('/app/policy', await app.user('superAdmin'));
  await admin.click('Use a preset');
  await admin.click('basic');
  await admin.click('Publish…');
  await admin.isAsked('New applications are asked this at once.');
  const { version } = await publish(app, policyWith('text'));
  await admin.click('Publish');
  await admin.isAsked(`Version ${version} is in force, not`);
  await admin.click('Cancel');
  await admin.sees(`Version ${version} was published after you began`);
  await admin.holds(admin.field('Policy text'), 'no legal advice');
  expect((await app.admin.get('/admin/vendor/policy')).data.version).toBe(version);
});

test('other staff can try a policy, but not publish it', async () => {
  const viewer = await visit('/app/policy', await app.user('viewer'));
  await viewer.click('Use a preset');
  await viewer.click('us');
  await viewer.sees(/Only a super admin can publish.*No faults/);
  expect(await viewer.control('Publish…').count()).toBe(0);
});
