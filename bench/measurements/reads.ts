import { createHash, randomInt } from 'node:crypto';
import { wordOf } from '../fill.js';
import { call } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, millisecondsOf, rateOf } from '../timing.js';

type Read = () => Promise<unknown>;
type List = { data: object[]; metadata: { total: number } };

const applications = '/admin/vendor/applications';
const vendors = '/admin/vendors';

export function idOf(kind: string, n: number): string {
  return createHash('md5')
    .update(`${kind}${n}`)
    .digest('hex')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Each read draws its rows from the whole table, and each total is checked against a plain count. */
async function planReads(
  stack: Stack,
  rows: number,
): Promise<{ floor: Read; quick: Record<string, Read>; slow: Record<string, Read> }> {
  const { url, sql } = stack;
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const { rows: applicants } = await sql.query<{ token: string }>(
    `INSERT INTO session (id, token, "userId", "expiresAt")
     SELECT gen_random_uuid(), md5(random()::text), md5('user' || n), now() + interval '7 days'
     FROM generate_series(71, $1::int, 100) n RETURNING token`,
    [rows],
  );
  const count = async (from: string): Promise<number> =>
    Number((await sql.query(`SELECT count(*) FROM ${from}`)).rows[0].count);
  const approvedRow = (): number => randomInt(rows / 100) * 100 + randomInt(1, 80);

  async function list(path: string, from: string): Promise<Read> {
    const total = await count(from);
    return () => call<List>(url + path, reviewer, ({ data, metadata }) => metadata.total === total && data.length > 0);
  }
  const search = (path: string) => (): Promise<unknown> => {
    const word = wordOf(approvedRow());
    const isRight = ({ data, metadata }: List): boolean =>
      metadata.total >= 1 && data.every((row) => JSON.stringify(row).toLowerCase().includes(word));
    return call(`${url}${path}?search=${word}`, reviewer, isRight);
  };
  const detail = (path: string, kind: string, part: string) => (): Promise<unknown> => {
    const id = idOf(kind, approvedRow());
    return call<{ data: { id: string } }>(
      `${url}${path}/${id}`,
      reviewer,
      ({ data }) => data.id === id && part in data,
    );
  };
  const matching = (text: string): string => `application_search WHERE strpos(words, '${text}') > 0`;
  const [total, pending] = [
    await count('vendor_application'),
    await count(`vendor_application WHERE status = 'pending'`),
  ];

  return {
    floor: () =>
      call<{ user: { role: string } }>(`${url}/api/auth/get-session`, reviewer, ({ user }) => user.role === 'reviewer'),
    quick: {
      'applications, first page': await list(applications, 'vendor_application'),
      'applications, by status': await list(
        `${applications}?status=pending`,
        `vendor_application WHERE status = 'pending'`,
      ),
      'applications, search': search(applications),
      'application, with flags': detail(applications, 'application', 'flags'),
      'vendors, first page': await list(vendors, 'vendor_profile'),
      'vendors, by status': await list(`${vendors}?status=active`, `vendor_profile WHERE status = 'active'`),
      'vendors, search': search(vendors),
      'vendor, with members': detail(vendors, 'vendor', 'members'),
      'my applications': () =>
        call<List>(
          `${url}/vendor/applications/my`,
          applicants[randomInt(applicants.length)]!.token,
          ({ data }) => data.length === 2,
        ),
    },
    slow: {
      'last page': await list(`${applications}?page=${Math.ceil(total / 20)}`, 'vendor_application'),
      'search matching a tenth': await list(`${applications}?search=bakery`, matching('bakery')),
      'two-letter search': await list(`${applications}?search=zu`, matching('zu')),
      stats: () =>
        call<{ data: { byStatus: { pending: number } } }>(
          `${url}/admin/vendor/stats`,
          reviewer,
          ({ data }) => data.byStatus.pending === pending,
        ),
    },
  };
}

/** `smaller` holds the results on a smaller table, to compare these with. */
export async function measureReads(stack: Stack, rows: number, smaller: Result[] = []): Promise<Result[]> {
  const { floor, quick, slow } = await planReads(stack, rows);
  const results: Result[] = [];
  await rateOf(floor, 3_000);

  for (const [work, read] of Object.entries(quick)) {
    const rate = await alternate(
      { warmUp: 1, rounds: 5 },
      { floor: () => rateOf(floor, 700), ours: () => rateOf(read, 700) },
    );
    const before = smaller.find((result) => result.work === work);
    // The earlier rate is scaled by how the floor has moved since, which takes the machine's mood out.
    const against = before
      ? {
          name: `${before.rows!.toLocaleString('en')} rows`,
          value: (before.value * rate.floor) / before.against!.value,
        }
      : { name: 'session floor', value: rate.floor };
    results.push({ work, rows, value: rate.ours, unit: '/s', against, target: { atLeast: before ? 0.5 : 0.6 } });
  }
  for (const [work, read] of Object.entries(slow)) {
    const { value } = await alternate({ warmUp: 1, rounds: 7 }, { value: () => millisecondsOf(read) });
    const before = smaller.find((result) => result.work === work);
    const growth = before && {
      against: { name: `${before.rows!.toLocaleString('en')} rows`, value: before.value },
      target: { atMost: rows / before.rows! },
    };
    results.push({ work, rows, value, unit: 'ms', ...growth });
  }
  return results;
}
