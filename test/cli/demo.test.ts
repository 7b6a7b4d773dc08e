import { afterAll, expect, test } from '@jest/globals';
import { runDemo } from '../../cli/demo/demo.js';
import { needsDemoRegister, startDemoRegister } from '../../cli/demo/register.js';
import { startApp, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const register = await startDemoRegister();
const app = useApp(register.env);
afterAll(register.stop);

async function outputOfDemo() {
  const lines: string[] = [];
  await runDemo(app.db, app.settings, register, (line) => lines.push(line));
  return lines.join('\n');
}

test("the demo shows every state, a rule's approval, a second approval, a caught repeat, checks, hits, vendors' changes, a conversation, an appeal and an import, and adds them once", async () => {
  expect(await needsDemoRegister(app.db, false)).toBe(false);
  expect(await needsDemoRegister(app.db, true)).toBe(true);
  const output = await outputOfDemo();
  expect(output).toContain('slug from harbour to harbour-shop');
  expect(output).toContain('Orchard Preserves was approved by rule:clean, with no person');
  expect(output).toContain(
    'It passed Identity (sample provider), VAT number (sample register), Sanctions (made-up list)',
  );
  expect(output).toMatch(
    /gave Velvet Moth Vintage BV, and the sample register has Specimen Holdings NV.*\n.*name_mismatch/,
  );
  expect(output).toMatch(/Tidewater Ceramics applied.*pending.*\n.*MS_UNAVAILABLE.*\n.*passed.*approved by rule:clean/);
  expect(output).toMatch(/Quill Stationers passed.*\n.*on hold: The check "VAT number \(sample register\)" has failed/);
  expect(output).toMatch(/An open hit: Azimut Karavan Export is like the listed Karavan Azimuth Export LLC/);
  expect(output).toMatch(/A dismissed hit: Kestrel Marrowgate.*approved by rule:clean/);
  expect(output).toMatch(/Vellichor Lanterns SA.*\n.*on hold: The check "Sanctions \(made-up list\)" has failed/);
  expect(output).toContain('Aurum Rings was approved by demo-colleague and demo-reviewer');
  expect(output).toContain('Moonlit Cutlery has the first, and is pending');
  expect(output).toContain('A colleague overruled its failed check');
  for (const flag of ['same_phone', 'similar_name', 'linked_to_suspended'])
    expect(output).toMatch(new RegExp(`Its flags are .*${flag}`));
  expect(output).toMatch(/Aurum Rings proposes.*\n.*It raises linked_to_suspended, same_answer/);
  expect(output).toMatch(/Orchard Preserves has a licence.*Due are .*address and Trading licence/i);
  expect(output).toMatch(/Harbour Books is under notice until \d{4}/);
  expect(output).toMatch(/2 sellers are vendors now.*\n.*Row 5 failed\. Owner email/);

  const readStats = () => app.admin.must(app.admin.get('/admin/vendor/stats'));
  const stats = await readStats();
  expect(stats).toMatchObject({
    byStatus: { pending: 11, approved: 11, rejected: 1, withdrawn: 1 },
    vendors: { active: 10, suspended: 1 },
    vendorsWithProposals: 2,
    unanswered: { applications: 1, vendors: 0 },
    openAppeals: 1,
    decidedByRules: { approved: 5, rejected: 0 },
  });

  expect(await outputOfDemo()).toContain('already there');
  expect((await readStats()).byStatus).toEqual(stats.byStatus);

  // The demo's vendors outlast its policy, so a later start needs the sample register even under the user's own.
  const { must, send } = await app.user('superAdmin');
  const own = {
    requirements: [{ key: 'vatId', type: 'text', label: 'VAT number' }],
    checks: [{ key: 'vat', label: 'VAT number', provider: 'vies', number: 'vatId' }],
  };
  await must(send('PUT', '/admin/vendor/policy', own));
  expect(await needsDemoRegister(app.db, false)).toBe(true);

  // A number that is not the demo's may be a real one, so it gets no made-up result.
  const stranger = await app.apply({ answers: { vatId: 'ATU77000001' } });
  await eventually(async () =>
    expect((await app.reviewer.read(stranger)).checks).toMatchObject([
      { state: 'pending', lastError: expect.any(String) },
    ]),
  );
});

test('without the sample register, the demo names no register and still has a rule approve', async () => {
  const other = await startApp();
  try {
    const lines: string[] = [];
    await runDemo(other.db, other.settings, undefined, (line) => lines.push(line));
    expect(lines.join('\n')).toMatch(/approved by rule:clean, with no person[^]*checks no VAT numbers/);
    expect(await other.count(`check_run WHERE provider NOT IN ('external', 'sanctions')`)).toBe(0);
    expect(await needsDemoRegister(other.db, true)).toBe(false);
  } finally {
    await other.stop();
  }
});
