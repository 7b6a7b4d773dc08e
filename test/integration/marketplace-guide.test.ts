import { randomBytes } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { parseEnvFile } from '../../runtime/settings/env-file.js';
import { todaysBin } from '../cli/command.js';
import { type App, startApp } from '../support/app.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { codeIn, linesPrintedAsPromised, printedBy } from './doc-code.js';

const guide = 'docs/add-to-your-marketplace.md';
const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-guide-'));
let app: App | undefined;
afterAll(() => Promise.all([app?.stop(), rm(folder, { recursive: true })]));

test('the guide leads from its settings to the first webhook', async () => {
  const dotenv = await codeIn(guide, 'dotenv');
  await writeFile(join(folder, '.env'), dotenv);
  const { PUBLIC_URL, SMTP_URL, ...written } = parseEnvFile(Buffer.from(dotenv));
  const ownServers = {
    DATABASE_URL: await createDatabase(),
    TEMPORAL_ADDRESS: temporalAddress(),
    BETTER_AUTH_SECRET: randomBytes(32).toString('hex'),
    ENCRYPTION_KEYS: randomBytes(32).toString('hex'),
    // Nobody signs in here, so no provider is asked.
    OIDC_ISSUER: 'http://127.0.0.1:9',
  };
  async function runStep(name: string) {
    const script = (await codeIn(guide, `bash ${name}`)).replaceAll('npx vendor-onboarding', `node '${todaysBin}'`);
    return printedBy('bash', ['-euc', `cd '${folder}'\n${script}`], ownServers);
  }

  expect(await runStep('set-up')).toContain('Published version 1');
  app = await startApp({ ...written, ...ownServers, WEBHOOK_ALLOW_PRIVATE: 'true' });
  expect(await runStep('import')).toMatch(/dry run.*Created: 1\..*Created: 1\..*Invitations: 1/s);
  const invitation = await app.smtp.waitFor('owner@acme.example', /Ihr Verkäuferkonto für Acme Bäckerei/);
  expect(invitation).toMatchObject({
    from: { value: [{ name: 'Example Market' }] },
    replyTo: { text: 'sellers@example.com' },
  });
  expect(invitation.text).not.toContain('token=');

  const SERVICE_KEY = (await readFile(join(folder, 'service.key'), 'utf8')).trim();
  expect(await linesPrintedAsPromised(guide, app, { SERVICE_KEY })).toBe(2);
});
