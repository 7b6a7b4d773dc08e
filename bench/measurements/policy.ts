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
  'applications, first page': '/admin/vendor/applications?',
  'applications, by status': '/admin/vendor/applications?status=pending&',
  'vendors, first page': '/admin/vendors?',
};

/** Takes one application through `eu-trader`, and gives the newer half of each table what that one stores. */
async function answerNewerHalf(stack: Stack): Promise<void> {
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
  const copy = (table: string, idColumn: string, columns: string): string =>
    `UPDATE ${table} SET (${columns}) = (SELECT ${columns} FROM ${table} WHERE ${idColumn} = '${id}')
     WHERE created_at > (SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY created_at) FROM ${table})`;
  await stack.whileStopped(async () => {
    await stack.sql.query(
      copy('vendor_application', 'id', 'policy_version, answers, sealed_answers, requirements, judgements'),
    );
    await stack.sql.query(
      copy('vendor_profile', 'application_id', 'policy_version, answers, sealed_answers, requirements, verification'),
    );
    for (const statement of ['VACUUM ANALYZE', 'CHECKPOINT']) await stack.sql.query(statement);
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

/** A list's newest page has the answers and its oldest has none, so one process can serve the two in turn. */
export async function measurePolicy(stack: Stack): Promise<Result[]> {
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  await answerNewerHalf(stack);
  const results: Result[] = [];
  for (const [work, path] of Object.entries(lists)) {
    const pageWith = (answerCount: number, direction: string): Promise<() => Promise<void>> =>
      readerOf(
        `${stack.url}${path}sortDirection=${direction}`,
        reviewer,
        ({ data }) => data.length === 20 && data.every(({ answers }) => Object.keys(answers).length === answerCount),
      );
    const [answered, plain] = [await pageWith(12, 'desc'), await pageWith(0, 'asc')];
    const rate = await alternate(
      { warmUp: 10, rounds: 41 },
      { answered: () => rateOf(answered, 400), plain: () => rateOf(plain, 400) },
    );
    const against = { name: 'no policy', value: rate.plain };
    results.push({
      work: `with eu-trader: ${work}`,
      value: rate.answered,
      unit: '/s',
      against,
      target: { atLeast: 0.9 },
    });
  }
  return results;
}
