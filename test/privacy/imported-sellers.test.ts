import { beforeAll, expect, test } from '@jest/globals';
import { sweepRetention } from '../../db/privacy/retention.js';
import { importsPath, runImport, upload } from '../imports/importing.js';
import { iban, publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { eraseWholly, newMark, placesOf } from './planting.js';

const app = useApp();
const requirements = [
  { key: 'iban', type: 'iban', label: 'IBAN', required: false, sensitive: true },
  { key: 'born', type: 'date', label: 'Born', required: false },
];
let root;

beforeAll(async () => {
  root = await app.user('superAdmin');
  await publish(app, { requirements });
});

const sellerOf = (mark: string) => ({
  ownerEmail: `${mark}@shop.example`,
  ownerName: `Bob ${mark}`,
  businessName: `Shop ${mark}`,
  slug: mark,
  externalId: `S-${mark}`,
  businessPhone: '+49 30 901820',
});
const failedRowsOf = async ({ id }) => (await root.get(`${importsPath}/${id}/failed-rows`)).text;

async function importAndClose(seller) {
  await runImport(root, [seller]);
  const [{ id }] = await root.must(root.get(`/admin/vendors?slug=${seller.slug}`));
  await root.must(root.post(`/admin/vendors/${id}/close`, { reason: 'Retired.', immediately: true }));
  const [owner] = await root.must(root.get(`/admin/users?email=${seller.ownerEmail}`));
  return owner;
}

test('erasing deletes each failed row that anything identifies as theirs, and no other', async () => {
  const mark = newMark();
  const seller = { ...sellerOf(mark), iban };
  const owner = await importAndClose(seller);
  const failing = { ownerEmail: 'unreadable', businessName: 'Another', born: '1980-02-03' };
  const theirs = [
    { ownerEmail: `${mark}.shop.example` },
    { ownerEmail: `Bob <${mark}@shop.example>` },
    { ownerEmail: `${mark} (at) shop.example` },
    { note: `Write to ${mark.toUpperCase()}@shop.example.` },
    { note: `mailto:${seller.ownerEmail}?subject=Hello` },
    { ownerName: seller.ownerName },
    { born: seller.businessName },
    { businessName: `SHOP ${mark} Ltd` },
    { businessPhone: '+49 (30) 90 18 20' },
    { iban: iban.replace(/.{4}/g, '$& ') },
    { ownerEmail: 'typo@shop.example', slug: mark },
    { ownerEmail: 'typo@shop.example', externalId: seller.externalId },
  ];
  const others = [{ ownerEmail: 'carol.shop.example' }, { ownerEmail: 'unreadable', born: 'never' }];
  const rows = [...theirs, ...others, {}].map((row) => ({ ...failing, ...row }));
  // More than an erasure looks through at once.
  const repeated = Array.from({ length: 500 }, () => ({ ownerEmail: 'same@shop.example', businessName: 'Same' }));
  const imports = [await runImport(root, rows), await runImport(root, [...repeated, ...rows], { dryRun: true })];
  const asRelease070Wrote = JSON.stringify([
    { row: 1, column: null, heading: null, message: `"${mark}" has this id.` },
  ]);
  await app.db.query(`UPDATE import_row SET errors = $1 WHERE number IN ($2::int, $2 + 500)`, [
    asRelease070Wrote,
    rows.length + 1,
  ]);

  await eraseWholly(root, owner);

  expect(await placesOf(app, mark)).toEqual([]);
  for (const done of imports) {
    expect(done.failed).toBe(rows.length);
    expect((await failedRowsOf(done)).trim().split('\r\n').slice(1)).toEqual([
      expect.stringContaining('carol.shop.example'),
      expect.stringContaining('never'),
    ]);
  }
});

test('the same file again does not bring an erased seller back or keep their row, unless it is told to', async () => {
  const mark = newMark();
  const seller = sellerOf(mark);
  await eraseWholly(root, await importAndClose(seller));
  const rows = [
    seller,
    { ownerEmail: seller.ownerEmail.toUpperCase(), businessName: 'Their other shop' },
    { ownerEmail: `${mark}.shop.example`, businessName: 'Mistyped' },
    { ...seller, ownerEmail: 'moved@shop.example' },
    { slug: seller.slug, businessName: seller.businessName },
    { ownerEmail: 'unreadable', businessName: seller.businessName },
  ];

  for (const options of [{ dryRun: true }, { invite: true }]) {
    const refused = await runImport(root, rows, options);
    expect(refused).toMatchObject({ created: 0, invited: 0, includeErased: false });
    expect(refused.errors.map(({ message }) => message)).toEqual(
      rows.map(() => expect.stringMatching(/has been erased.*brings back erased sellers/)),
    );
    expect((await failedRowsOf(refused)).toLowerCase()).not.toContain(mark);
  }
  expect(await placesOf(app, mark)).toEqual([]);

  expect(await runImport(root, [seller], { includeErased: true })).toMatchObject({ created: 1, includeErased: true });
  expect(await runImport(root, [seller])).toMatchObject({ unchanged: 1, failed: 0 });
});

test("a vendor that retention has erased stays away too, but not its owner's other shop", async () => {
  const seller = { ...sellerOf(newMark()), externalId: '' };
  await importAndClose(seller);
  await publish(app, { requirements, retention: { closed: '30d' } });
  await eventually(async () => (await sweepRetention(app.db, Date.now() + 31 * 86_400_000)).length > 0);
  await eventually(async () => (await app.count('erasure WHERE finished_at IS NULL')) === 0);

  expect(await runImport(root, [seller, { ownerEmail: seller.ownerEmail, businessName: 'Anew' }])).toMatchObject({
    created: 1,
    errors: [{ row: 2, message: expect.stringContaining('has been erased') }],
  });
});

test("an import's rows can be deleted once it is done, with those of its dry run, and its counts stay", async () => {
  const rows = [{ ownerEmail: 'nobody', businessName: 'Never a user' }];
  const dryRun = await runImport(root, rows, { dryRun: true });
  await app.stopWorker();
  const { data: started } = await upload(root, rows);
  const deleteRows = () => root.delete(`${importsPath}/${started.id}/rows`);
  expect(await deleteRows()).toMatchObject({ statusCode: 409, message: expect.stringContaining('still running') });
  await app.resumeWorker();
  await eventually(async () => (await root.get(`${importsPath}/${started.id}`)).data.state === 'done');

  for (const answer of [await deleteRows(), await deleteRows()])
    expect(answer).toMatchObject({ statusCode: 200, data: { failed: 1, errors: [] } });
  expect(await app.count('import_row WHERE import_id = ANY ($1)', [[started.id, dryRun.id]])).toBe(0);
});
