import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { specimenPdf } from '../../cli/demo/specimens.js';
import { checkPolicy } from '../../domain/policy/checking/check.js';
import { readOwnList } from '../../files/spreadsheets/own-list.js';
import { run, todaysBin } from '../cli/command.js';
import { iban, publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { codeIn, linesPrintedAsPromised, printedBy } from './doc-code.js';

const walked = useApp();
const integrated = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const withPolicy = useApp();
const withRules = useApp();
const withChecks = useApp();
const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-docs-'));
afterAll(() => rm(folder, { recursive: true }));

test("the README's walk ends with a vendor", async () => {
  const walk = (await codeIn('README.md', 'bash')).replace('http://127.0.0.1:3000', walked.url);
  const printed = await printedBy('bash', ['-euo', 'pipefail', '-c', walk], {
    DATABASE_URL: walked.settings.databaseUrl,
  });
  expect(printed).toMatch(/^approved\n([\da-f-]{36})\n\{\s+id: '\1'.*slug: 'acme-bakery'/s);
});

test("the integration guide's examples print what their comments say", async () => {
  expect(await linesPrintedAsPromised('docs/integration.md', integrated)).toBe(7);
});

test("the rules guide's program runs under its policy", async () => {
  await publish(withRules, await codeIn('docs/rules.md', 'yaml'));
  await withRules.apply();
  expect(await linesPrintedAsPromised('docs/rules.md', withRules)).toBe(1);
});

test("the checks guide's program runs under its policy", async () => {
  await publish(withChecks, await codeIn('docs/checks.md', 'yaml'));
  await withChecks.apply({ answers: { legalName: 'Acme Bakery Ltd' } });
  expect(await linesPrintedAsPromised('docs/checks.md', withChecks)).toBe(1);
});

test("the sanctions guide's policy is valid, and its list can be read", async () => {
  expect(checkPolicy(await codeIn('docs/sanctions.md', 'yaml'))).not.toHaveProperty('faults');
  const { entries } = await readOwnList(Buffer.from(await codeIn('docs/sanctions.md', 'csv')));
  expect(entries).toMatchObject([{ id: 'B-1', type: 'organization', aliases: [{}, {}] }]);
});

test("the vendor guide's program runs under its policy", async () => {
  await publish(withPolicy, await codeIn('docs/vendors.md', 'yaml'));
  const { owner } = await withPolicy.vendor({ answers: { website: 'acme.example', iban } });
  expect(await linesPrintedAsPromised('docs/vendors.md', withPolicy, { OWNER_TOKEN: owner.token })).toBe(4);
});

const policyGuide = 'docs/policy.md';

test("the policy guide's commands publish a preset", async () => {
  const script = (await codeIn(policyGuide, 'bash')).replaceAll('npx vendor-onboarding', `node '${todaysBin}'`);
  const { databaseUrl, encryptionKeys } = withPolicy.settings;
  const env = { DATABASE_URL: databaseUrl, ENCRYPTION_KEYS: encryptionKeys.join() };
  const printed = await printedBy('bash', ['-euc', `cd '${folder}'\n${script}`], env);
  expect(printed).toMatch(/is valid.*Published version \d+.*Digital Services Act/s);
});

test("the policy guide's program runs under its policy", async () => {
  await publish(withPolicy, await codeIn(policyGuide, 'yaml'));
  const env = { USER_TOKEN: (await withPolicy.user()).token, LICENCE_FILE: join(folder, 'licence.pdf') };
  await writeFile(env.LICENCE_FILE, specimenPdf({ title: 'Trade licence' }));
  expect(await linesPrintedAsPromised(policyGuide, withPolicy, env)).toBe(7);
});

test("the policy guide's conditions are valid, and its bad policy has the faults that it shows", async () => {
  const conditions = [...(await readFile(policyGuide, 'utf8')).matchAll(/\| `(.*answers\..*)` \|$/gm)];
  const asked = conditions.map(([, when], index) => `  - { key: k${index}, type: text, label: K, when: "${when}" }\n`);
  expect(asked).toHaveLength(5);
  expect(checkPolicy((await codeIn(policyGuide, 'yaml')) + asked.join(''))).not.toHaveProperty('faults');

  await writeFile(join(folder, 'bad.yaml'), await codeIn(policyGuide, 'yaml bad.yaml'));
  expect((await run(['policy', 'check', 'bad.yaml'], { cwd: folder })).stderr).toBe(await codeIn(policyGuide, 'text'));
});
