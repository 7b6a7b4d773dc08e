import { expect, test } from '@jest/globals';
import { runDemo } from '../../cli/demo/demo.js';
import { useApp } from '../support/app.js';

const app = useApp();

async function outputOfDemo() {
  const lines: string[] = [];
  await runDemo(app.db, app.settings, (line) => lines.push(line));
  return lines.join('\n');
}

test("the demo shows every state, a rule's approval, a second approval, a caught repeat, vendors' changes and an import, and adds them once", async () => {
  const output = await outputOfDemo();
  expect(output).toContain('slug from harbour to harbour-shop');
  expect(output).toContain('Orchard Preserves was approved by rule:clean');
  expect(output).toContain('Aurum Rings was approved by demo-colleague and demo-reviewer');
  expect(output).toContain('Moonlit Cutlery has the first, and is pending');
  for (const flag of ['same_phone', 'similar_name', 'linked_to_suspended'])
    expect(output).toMatch(new RegExp(`Its flags are .*${flag}`));
  expect(output).toMatch(/Aurum Rings proposes.*\n.*It raises linked_to_suspended, same_answer/);
  expect(output).toMatch(/Orchard Preserves has a licence.*Due are .*address and Trading licence/i);
  expect(output).toMatch(/Harbour Books is under notice until \d{4}/);
  expect(output).toMatch(/2 sellers are vendors now.*\n.*Row 5 failed\. Owner email/);

  const readStats = () => app.admin.must(app.admin.get('/admin/vendor/stats'));
  const stats = await readStats();
  expect(stats).toMatchObject({
    byStatus: { pending: 9, approved: 7, rejected: 1, withdrawn: 1 },
    vendors: { active: 6, suspended: 1 },
    vendorsWithProposals: 2,
    decidedByRules: { approved: 1, rejected: 0 },
  });

  expect(await outputOfDemo()).toContain('already there');
  expect((await readStats()).byStatus).toEqual(stats.byStatus);
});
