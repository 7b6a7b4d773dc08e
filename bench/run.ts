import { writeFile } from 'node:fs/promises';
import { cpus, totalmem } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Lifetime, withLifetime } from '../cli/lifetime.js';
import { table } from '../cli/terminal/table.js';
import { compareWith } from './against/compare.js';
import { chartOf } from './chart.js';
import { fill } from './fill.js';
import { startFloor } from './floor.js';
import { measureAccuracy, measureSites } from './measurements/accuracy.js';
import { type CheckSizes, measureChecks } from './measurements/checks.js';
import { measureCost } from './measurements/cost.js';
import { measureExport } from './measurements/export.js';
import { measureImports } from './measurements/imports.js';
import { measureMatching } from './measurements/matching.js';
import { measureOnboarding } from './measurements/onboarding.js';
import { measurePolicy } from './measurements/policy.js';
import { measureReads } from './measurements/reads.js';
import { measureRefusals } from './measurements/refusals.js';
import { measureSanctions } from './measurements/sanctions.js';
import { measureUploads } from './measurements/uploads.js';
import { measureVendors, rowsForVendors } from './measurements/vendors.js';
import { measureWaiting } from './measurements/waiting.js';
import { cellsOf, holds, type Result } from './result.js';
import { readSanctionsData } from './sanctions/data.js';
import { measureScreening } from './sanctions/screening.js';
import { startStack } from './stack.js';
import { stage } from './timing.js';

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number, from 1.');
  return Number(text);
}

const options = new Command('npm run bench --')
  .option('--full', 'add a million rows and 10,000 waiting workflows')
  .option('--against <commit>', 'build that commit, and take turns with it')
  .option('--json', 'print JSON in place of the table')
  .option('--chart <file>', 'write the chart of rate against rows, as SVG')
  .option('--names <file>', 'only measure the accuracy of flags, on a file of business names')
  .option('--sanctions <folder>', 'only measure the search of sanctions lists, on a folder of lists and names')
  .option('--applications <count>', 'for checks: how many meet a failing register', wholeNumber, 200)
  .option('--outage <seconds>', 'for checks: how long that register is down', wholeNumber, 60)
  .option('--calls <count>', 'for checks: how often each register is called at full rate', wholeNumber, 650)
  .option('--vendors <count>', 'for checks: how many are checked again', wholeNumber, 2_000)
  .addOption(
    new Option('--only <part>', 'measure one part').choices([
      'onboarding',
      'refusals',
      'uploads',
      'reads',
      'waiting',
      'policy',
      'matching',
      'sites',
      'screening',
      'vendors',
      'imports',
      'checks',
    ]),
  )
  .parse()
  .opts<
    CheckSizes & {
      full?: boolean;
      json?: boolean;
      chart?: string;
      only?: string;
      names?: string;
      sanctions?: string;
      against?: string;
    }
  >();

const wants = (part: string, byDefault = true): boolean => (options.only ? options.only === part : byDefault);

async function measure(lifetime: Lifetime): Promise<Result[]> {
  if (options.against) return compareWith(options.against, options.only, lifetime);
  if (options.only === 'screening' && !options.sanctions)
    throw new Error('--only screening needs --sanctions <folder>.');
  if (options.only === 'checks') return measureChecks(options, lifetime);
  const stack = await stage('Starting Postgres, Temporal, SMTP, the API and a worker', () => startStack(lifetime));
  const { names, sanctions } = options;
  if (sanctions && options.only === 'screening')
    return stage('Screening 10,000 vendors, beside approvals', async () =>
      measureScreening(stack, await readSanctionsData(sanctions)),
    );
  if (sanctions) return stage('Searching sanctions lists', () => measureSanctions(stack, sanctions));
  if (names) return stage('Submitting names and phones', () => measureAccuracy(stack, names));
  if (options.only === 'sites') return stage('Submitting the names of sites', () => measureSites(stack));
  if (options.only === 'matching')
    return stage('Flags and search, against the last release', () => measureMatching(stack));
  if (options.only === 'vendors') {
    await stage('Filling', () => fill(stack, 1, rowsForVendors));
    return stage('A rollout to 10,000 vendors, beside approvals', () => measureVendors(stack));
  }
  if (options.only === 'imports') return stage('Imports, against ordinary onboardings', () => measureImports(stack));
  const results: Result[] = [];
  if (wants('onboarding')) {
    const floor = await startFloor(stack, lifetime);
    results.push(...(await stage('Onboarding, against the engine floor', () => measureOnboarding(stack, floor))));
    results.push(...(await stage('The cost of one onboarding', () => measureCost(stack))));
  }
  if (wants('refusals')) results.push(...(await stage('Refusing large bodies', () => measureRefusals(stack))));
  if (wants('uploads')) results.push(...(await stage('Large files', () => measureUploads(stack))));
  if (wants('reads')) {
    let [filled, smaller]: [number, Result[]] = [0, []];
    for (const rows of options.full ? [100_000, 1_000_000] : [100_000]) {
      await stage(`Filling to ${rows.toLocaleString('en')} rows`, () => fill(stack, filled + 1, rows));
      const exported = await stage('Exporting', () => measureExport(stack, rows));
      [filled, smaller] = [
        rows,
        await stage('Reading, against the session floor', () => measureReads(stack, rows, smaller)),
      ];
      results.push(...smaller, ...exported);
    }
  }
  if (wants('waiting', options.full ?? false))
    results.push(...(await stage('10,000 waiting workflows', () => measureWaiting(stack))));
  // It goes last, since it leaves a policy in force.
  if (wants('policy', !options.full)) {
    if (options.only) await stage('Filling', () => fill(stack, 1, 100_000));
    results.push(...(await stage('Lists, with and without a policy', () => measurePolicy(stack))));
  }
  return results;
}

async function report(results: Result[]): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
  if (options.chart) await writeFile(options.chart, chartOf(results));
  console.log(
    options.json
      ? JSON.stringify({ machine, results: results.map((result) => ({ ...result, holds: holds(result) })) }, null, 2)
      : `\n${table(['WORK', 'MEDIAN', 'RATIO', 'TARGET'], results.map(cellsOf))}\n\n${machine}`,
  );
  // The other parts' targets move with the machine's load, and are for reading. These are promises to sellers and registers.
  const missed = options.only === 'checks' ? results.filter((result) => holds(result) === false) : [];
  for (const { work } of missed) console.error(`MISSED: ${work}`);
  if (missed.length > 0) process.exitCode = 1;
}

await withLifetime((lifetime) => Promise.race([measure(lifetime).then(report), lifetime.ended]));
process.exit();
