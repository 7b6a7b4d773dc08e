import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { type Client, createClient } from '../../client/index.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { approve, submit } from '../actions.js';
import { businessNameOf } from '../business-names.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { median, millisecondsOf, pollUntil } from '../timing.js';
import type { SanctionsData } from './data.js';
import { copiesOf, loadOwnList } from './lists.js';

const vendorCount = 10_000;
const list = 'screened';

const policy = {
  requirements: [
    { key: 'legalName', type: 'text', label: 'Legal name', required: false },
    { key: 'owner', type: 'text', label: 'Owner', required: false },
    { key: 'born', type: 'date', label: "Owner's date of birth", required: false, sensitive: true },
  ],
  checks: [
    {
      key: 'sanctions',
      label: 'Sanctions lists',
      provider: 'sanctions',
      lists: [list],
      onFail: 'hold',
      parties: [
        { name: 'businessName', type: 'organization' },
        { name: 'legalName' },
        { name: 'owner', born: 'born', type: 'person' },
      ],
    },
  ],
};

/** Each owner has one made-up person's given names and another's surname. */
function vendorRows({ madeUpPeople: people }: SanctionsData): Record<string, string>[] {
  return Array.from({ length: vendorCount }, (_, n) => {
    const [one, other] = [n, n + 1 + Math.floor(n / people.length)].map((at) => people[at % people.length]!);
    return {
      ownerEmail: `owner-${n}@seller-${n}.example`,
      externalId: `S-${n}`,
      businessName: businessNameOf(n),
      legalName: businessNameOf(vendorCount + n),
      owner: [...one!.name.split(' ').slice(0, -1), other!.name.split(' ').at(-1)].join(' '),
      born: one!.born!,
    };
  });
}

/** Returns once each vendor's check waits for the list. */
async function importVendors({ sql }: Stack, staff: Client, rows: object[]): Promise<void> {
  const { id } = await staff.imports.start(new Blob([stringify(rows, { header: true })]));
  await pollUntil('the import', async () => (await staff.imports.get(id)).state === 'done', 500);
  const { created } = await staff.imports.get(id);
  if (created !== vendorCount) throw new Error(`The import made ${created} vendors of ${vendorCount}.`);
  await pollUntil(
    'the queue',
    async () => (await sql.query('SELECT FROM check_run WHERE is_queued LIMIT 1')).rowCount === 0,
    500,
  );
}

/** Three loads of one list, against vendors of three parties each, while applicants are approved one at a time. */
export async function measureScreening(stack: Stack, data: SanctionsData): Promise<Result[]> {
  const [token = ''] = await stack.newUsers(1, 'superAdmin');
  const staff = createClient({ baseUrl: stack.url, token });
  const rows = vendorRows(data);
  await staff.policy.publish(JSON.stringify(policy));
  await importVendors(stack, staff, rows);

  async function sampleApproval(pauseMs = 200): Promise<number> {
    const id = await submit(stack, (await stack.newUsers(1))[0]!, {});
    await sleep(pauseMs);
    return millisecondsOf(() => approve(stack, token, id));
  }
  for (let warmUp = 0; warmUp < 100; warmUp++) await sampleApproval(0);
  const usual: number[] = [];
  while (usual.length < 40) usual.push(await sampleApproval());

  async function measure(what: string, entries: ListEntry[]): Promise<Result[]> {
    const statusOf = async (): ReturnType<Client['sanctions']['lists']> =>
      (await staff.sanctions.lists()).filter((each) => each.list === list);
    await loadOwnList(stack, list, entries);
    const during: number[] = [];
    do during.push(await sampleApproval());
    while (!(await statusOf())[0]?.screenedAt);
    const [{ loadedAt, screenedAt } = {}] = await statusOf();
    const work = `screening ${vendorCount.toLocaleString('en')} vendors, ${what}`;
    return [
      { work, value: (Date.parse(screenedAt!) - Date.parse(loadedAt!)) / 1000, unit: 's', target: { atMost: 120 } },
      {
        work: `an approval meanwhile, of ${during.length}`,
        value: median(during),
        unit: 'ms',
        against: { name: 'its usual time', value: median(usual) },
        target: { atMost: 2 },
      },
    ];
  }

  const official = [...data.ofac.entries, ...data.un.entries].map((entry, at) => ({ ...entry, id: `L-${at}` }));
  const owners = rows.slice(0, 100).map(({ owner }, at) => ({
    ...official[0]!,
    id: `O-${at}`,
    type: 'person' as const,
    name: owner!,
    aliases: [],
    births: [],
  }));
  const results = [
    ...(await measure('after a first load that all have waited for', official)),
    ...(await measure('after a version that adds 100 of their owners', [...official, ...owners])),
    ...(await measure('after a version that doubles the list', [
      ...official,
      ...owners,
      ...copiesOf(official, official.length),
    ])),
  ];
  const { rows: held } = await stack.sql
    .query(`SELECT DISTINCT application_id FROM sanctions_hit JOIN vendor_profile USING (application_id)
    WHERE entry_id LIKE 'O-%' AND hold IS NOT NULL`);
  if (held.length < owners.length)
    throw new Error(`Only ${held.length} of the ${owners.length} listed owners' vendors are held.`);
  return results;
}
