import { randomInt } from 'node:crypto';
import pLimit from 'p-limit';
import pMap from 'p-map';
import { euTraderAnswers } from '../../cli/demo/answers.js';
import { type Client, createClient } from '../../client/index.js';
import { readPreset } from '../../runtime/presets/index.js';
import { businessOf, runsAreSettled } from '../actions.js';
import type { Result } from '../result.js';
import { parts, type Stack } from '../stack.js';
import { alternate, clients, median, millisecondsOf, pollUntil } from '../timing.js';
import { meterOf, partNames } from './sides.js';

const [batch, rounds] = [48, 5];

/** Specimens and numbers repeat, so a rule that asked for no flags would never approve. */
const checkAndRule = `
checks:
  - { key: register, label: Trade register, timeout: 1d }
rules:
  - { name: listed, when: "checks.register == 'passed'", then: approve }
`;

const steps = ['two uploads', 'submission', "check's answer", 'two judgements', "rule's approval"] as const;
type Step = <Outcome>(name: (typeof steps)[number], work: () => Promise<Outcome>) => Promise<Outcome>;

/** The clients share one connection. */
const inTurn = pLimit(1);

async function onboard(stack: Stack, staff: Client, token: string, step: Step): Promise<void> {
  const applicant = createClient({ baseUrl: stack.url, token, retries: 0 });
  const business = businessOf(token);
  const answers = await step('two uploads', () => euTraderAnswers(applicant, business, randomInt(80)));
  const { id, revision } = await step('submission', () => applicant.applications.submit({ ...business, answers }));
  await step("check's answer", () => staff.checks.answer(id, 'register', { revision, result: 'passed' }));
  await step('two judgements', async () => {
    for (const key of ['identityDocument', 'registerExtract']) await staff.requirements.accept(id, key);
  });
  const isApproved = `SELECT FROM vendor_application WHERE id = $1 AND status = 'approved'`;
  await step("rule's approval", () =>
    pollUntil('the rule', async () => (await inTurn(() => stack.sql.query(isApproved, [id]))).rowCount === 1, 10),
  );
}

/** With `eu-trader`, a check and a rule: from the first upload to the mail. */
export async function measureVerifiedOnboarding(stack: Stack): Promise<Result[]> {
  const [[admin], applicants] = [await stack.newUsers(1, 'superAdmin'), await stack.newUsers(500)];
  const staff = createClient({ baseUrl: stack.url, token: admin, retries: 0 });
  await staff.policy.publish((await readPreset('eu-trader')) + checkAndRule);

  async function timeOf(count: number, step: Step = (_name, work) => work()): Promise<number> {
    const mails = stack.mailsReceived() + count;
    const elapsed = await millisecondsOf(async () => {
      await pMap(applicants.splice(0, count), (token) => onboard(stack, staff, token, step), { concurrency: clients });
      await pollUntil('the mail', () => stack.mailsReceived() >= mails);
    });
    await runsAreSettled(stack);
    return elapsed;
  }

  const meter = meterOf(stack);
  await timeOf(2 * batch);
  const many = await alternate({ warmUp: 0, rounds }, { ms: () => meter.during(() => timeOf(batch)) });
  const times = new Map(steps.map((name) => [name, [] as number[]]));
  const timedStep: Step = async (name, work) => {
    const started = performance.now();
    return work().finally(() => times.get(name)!.push(performance.now() - started));
  };
  const one = await alternate({ warmUp: 0, rounds: 41 }, { ms: () => timeOf(1, timedStep) });

  const figures: [string, number, string][] = [
    ['onboardings, 16 clients, until mailed', (batch * 1000) / many.ms, '/s'],
    ['one client, until mailed', one.ms, 'ms'],
    ...steps.map((name): [string, number, string] => [`one client, ${name}`, median(times.get(name)!), 'ms']),
    ...parts.map((part): [string, number, string] => [
      `processor time of ${partNames[part]}`,
      meter.cpuMs[part] / (rounds * batch),
      'ms',
    ]),
  ];
  return figures.map(([work, value, unit]) => ({ work: `With eu-trader: ${work}`, value, unit }));
}
