import { expect, test } from '@jest/globals';
import { createLogger } from '../../runtime/logger.js';
import { createMetrics } from '../../runtime/metrics.js';

test('a logged error keeps its cause and ids, and loses addresses, credentials and attached rows', () => {
  const lines: string[] = [];
  const logger = createLogger({ level: 'info', destination: { write: (line) => void lines.push(line) } });
  const id = '0b9f6c1e-52a7-4c0d-9d3e-7f1a2b3c4d5e';
  const cause = new Error('550 <applicant@example.com> is unknown at smtp://mailer:hunter2@mail.internal');

  logger.error(Object.assign(new Error(`Mail ${id} failed`, { cause }), { parameters: ['Acme Bakery'] }));

  expect(JSON.parse(lines[0])).toMatchObject({
    level: 'error',
    msg: `Mail ${id} failed`,
    err: { cause: { message: '550 <[address]> is unknown at smtp://[credentials]@mail.internal' } },
  });
  expect(lines[0]).not.toMatch(/applicant@|hunter2|Acme/);
});

test('a backlog that cannot be read is not reported as empty', async () => {
  const metrics = createMetrics();
  metrics.watchBacklog(() => Promise.reject(new Error('Postgres is down.')));

  const page = await metrics.render();

  expect(page).toContain('vendor_onboarding_backlog_readable 0');
  expect(page).not.toContain('oldest_open_decision_seconds');
});
