import { finished } from 'node:stream/promises';
import { euTraderAnswers } from '../../cli/demo/answers.js';
import { demoBusinesses } from '../../cli/demo/businesses.js';
import { createClient } from '../../client/index.js';
import { readPreset } from '../../runtime/presets/index.js';
import { call, open } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, rateOf } from '../timing.js';

type List = { data: { answers: object }[] };

const lists = {
  'applications, first page': '/admin/vendor/applications',
  'applications, by status': '/admin/vendor/applications?status=pending',
  'vendors, first page': '/admin/vendors',
};

/** Takes one application through `eu-trader`, and gives every row of the table what that one stores. */
async function answerEverywhere(stack: Stack): Promise<void> {
  const [[admin], [owner]] = [await stack.newUsers(1, 'superAdmin'), await stack.newUsers(1)];
  const [staff, applicant] = [
    createClient({ baseUrl: stack.url, token: admin }),
    createClient({ baseUrl: stack.url, token: owner }),
  ];
  await staff.policy.publish(await readPreset('eu-trader'));
  const business = demoBusinesses.approved;
  const { id } = await applicant.applications.submit({
    ...business,
    answers: await euTraderAnswers(applicant, business, 1),
  });
  await staff.decisions.approve(id);
  const copy = (table: string, columns: string): string =>
    `UPDATE ${table} SET (${columns}) = (SELECT ${columns} FROM vendor_application WHERE id = '${id}')`;
  await stack.whileStopped(async () => {
    await stack.sql.query(
      copy('vendor_application', 'policy_version, answers, sealed_answers, requirements, judgements'),
    );
    await stack.sql.query(copy('vendor_profile', 'policy_version, answers, sealed_answers'));
    for (const statement of ['VACUUM FULL', 'VACUUM ANALYZE', 'CHECKPOINT']) await stack.sql.query(statement);
  });
}

/** Checks one answer whole, and the others by their size. Parsing each would take the cores from the service. */
async function readerOf(url: string, token: string, isRight: (list: List) => boolean): Promise<() => Promise<void>> {
  const expected = Buffer.byteLength(JSON.stringify(await call(url, token, isRight)));
  return async () => {
    const response = await open(url, token);
    await finished(response.resume());
    const size = Number(response.headers['content-length']);
    if (!(Math.abs(size / expected - 1) < 0.02)) throw new Error(`${url} gave ${size} bytes, not about ${expected}.`);
  };
}

/** The same lists, without a policy and then with. Each rate is taken beside the session floor's, which scales it. */
export async function measurePolicy(stack: Stack): Promise<Result[]> {
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const floor = (): Promise<unknown> =>
    call<{ user?: object }>(`${stack.url}/api/auth/get-session`, reviewer, ({ user }) => Boolean(user));

  async function measure(answerCount: number): Promise<{ floor: number; ours: number }[]> {
    const isRight = ({ data }: List): boolean =>
      data.length === 20 && Object.keys(data[0]!.answers).length === answerCount;
    const rates = [];
    await rateOf(floor, 3_000);
    for (const path of Object.values(lists)) {
      const read = await readerOf(stack.url + path, reviewer, isRight);
      rates.push(
        await alternate({ warmUp: 2, rounds: 15 }, { floor: () => rateOf(floor, 700), ours: () => rateOf(read, 700) }),
      );
    }
    return rates;
  }

  const without = await measure(0);
  await answerEverywhere(stack);
  return (await measure(12)).map(({ floor: floorRate, ours }, index) => ({
    work: `with eu-trader: ${Object.keys(lists)[index]}`,
    value: ours,
    unit: '/s',
    against: { name: 'no policy', value: (without[index]!.ours * floorRate) / without[index]!.floor },
    target: { atLeast: 0.9 },
  }));
}
