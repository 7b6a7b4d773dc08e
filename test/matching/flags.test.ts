import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { readFlags } from '../../db/applications/flags.js';
import { rekeyAll } from '../../db/files/rekeying.js';
import { readSecret } from '../../db/matching/secret.js';
import { createKeyring } from '../../domain/keyring.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';

const app = useApp();

const idsByCode = (flags) => Object.fromEntries(flags.map(({ code, relatedIds }) => [code, relatedIds]));
const flagsOf = async (application) => idsByCode((await app.reviewer.read(application)).flags);
const flagsThen = async ({ id }) => idsByCode((await readFlags(app.db, [id], { asSubmitted: true })).get(id));
const suspend = ({ id }) => app.admin.must(app.admin.post(`/admin/vendors/${id}/suspend`, { reason: 'Fakes.' }));
const reinstate = ({ id }) => app.admin.must(app.admin.post(`/admin/vendors/${id}/reinstate`, {}));

async function amend(application, fields: object) {
  const { reviewer } = app;
  await reviewer.must(
    reviewer.post(`/admin/vendor/applications/${application.id}/request-changes`, { message: 'Hm.' }),
  );
  const { applicant } = application;
  await applicant.must(applicant.send('PATCH', `/vendor/applications/${application.id}`, fields));
}

const optional = (key: string, type: string, more: object = {}) => ({
  key,
  type,
  label: key,
  required: false,
  ...more,
});
const directors = (passport: object, group: object = {}) =>
  optional('directors', 'group', {
    fields: [optional('name', 'text'), optional('passport', 'text', passport)],
    ...group,
  });

beforeAll(() => publish(app, { requirements: [optional('iban', 'iban'), optional('stall', 'text')] }));

test('a flag says what matched, on both applications, in the detail and in the list', async () => {
  const [first, second] = await Promise.all([
    app.apply({ businessName: 'Zorblax Pvt Ltd', businessPhone: '+65 8123 4567' }),
    app.apply({ businessName: 'Zorblax Private Limited', businessPhone: '8123 4567' }),
  ]);
  await app.apply({ businessPhone: '+47 8123 4567' }).then(async (other) => {
    expect(await flagsOf(other)).toEqual({ same_phone: [second.id] });
  });
  expect(await flagsOf(first)).toEqual({ same_name: [second.id], same_phone: [second.id] });

  const { flags } = await app.reviewer.read(second);
  expect(flags.find(({ code }) => code === 'same_name').matches).toEqual([
    {
      ...{ applicationId: first.id, vendorId: null, businessName: 'Zorblax Pvt Ltd', status: 'pending' },
      ...{ field: 'businessName', value: 'Zorblax Pvt Ltd' },
    },
  ]);
  const list = (query: string) => app.reviewer.get(`/admin/vendor/applications?slug=${second.slug}&${query}`);
  expect((await list('include=flags')).data).toMatchObject([{ id: second.id, flags }]);
  expect((await list('')).data[0]).not.toHaveProperty('flags');
  expect(await list('include=notes')).toMatchObject({ statusCode: 400, message: expect.stringContaining('flags') });
});

test.each([
  ["Art's Delicatessen", "Art's Deli"],
  ['Hotel Bel-Air', 'Bel Air Hotel'],
  ['Kowalczyk Logistics', 'Kowalzcyk Logistics Ltd'],
  ['Brightwater Ceramics', 'Drightwater Ceramics'],
  ['Quillon', 'Quillon Holdings'],
  ['ООО Ромашка Плюс', 'Romashka Plyus LLC'],
])('%s and %s find each other as similar', async (one, other) => {
  const [first, second] = [await app.apply({ businessName: one }), await app.apply({ businessName: other })];
  expect([await flagsOf(first), await flagsOf(second)]).toEqual([
    { similar_name: [second.id] },
    { similar_name: [first.id] },
  ]);
});

test('a word that many names begin with stops counting', async () => {
  const alone = await app.apply({ businessName: 'Okonkwo Ltd' });
  const first = await app.apply({ businessName: 'Okonkwo Bakery' });
  expect(await flagsOf(first)).toEqual({ similar_name: [alone.id] });
  for (const trade of ['Motors', 'Books', 'Toys', 'Flowers', 'Plumbing'])
    await app.apply({ businessName: `Okonkwo ${trade}` });
  expect([await flagsOf(alone), await flagsOf(first)]).toEqual([{}, {}]);
});

test("an operator's name that many sites share stops counting, and a site's own name still does", async () => {
  const site = (name: string) => app.apply({ businessName: `Wexcombe Family Trust ${name}` });
  const [office, halden, walden] = [await site(''), await site('- Halden'), await site('- Walden')];
  expect(await flagsOf(halden)).toEqual({ similar_name: [office.id, walden.id] });
  const others = [await site('(Ostrava)'), await site('(Tilbury)'), await site('- Quillfeather')];
  await site('- Marram Dunes');
  for (const each of [office, halden, ...others]) expect(await flagsOf(each)).toEqual({});
  expect(await flagsThen(walden)).toEqual({ similar_name: [office.id, halden.id] });

  expect(await flagsOf(await site('- Quilfaether'))).toEqual({ similar_name: [others[2].id] });
  const alone = await app.apply({ businessName: 'Marram Dunes Ltd' });
  expect(await flagsOf(alone)).toEqual({ similar_name: [expect.any(String)] });
});

test('neither brackets nor making its name common cut the tie to a suspended vendor', async () => {
  const vendor = await app.vendor({ businessName: 'Thornquist Atlases (UK) Ltd' });
  await suspend(vendor);
  const names = [
    '(Europe)',
    '- Online',
    ...['One', 'Two', 'Three', 'Four', 'Five', 'Six'].map((word) => `Depot ${word}`),
  ];
  for (const name of names) {
    const application = await app.apply({ businessName: `Thornquist Atlases ${name}` });
    expect([name, (await flagsOf(application)).linked_to_suspended]).toEqual([name, [vendor.id]]);
  }
});

test('a phone is found among many that end alike', async () => {
  for (let area = 10; area < 31; area++) await app.apply({ businessPhone: `+49 ${area} 7654321` });
  const { id } = await app.apply({ businessPhone: '+971 50 765 4321' });
  expect((await flagsOf(await app.apply({ businessPhone: '050 765 4321' }))).same_phone).toEqual([id]);
});

test('an amendment ends old matches and finds new ones', async () => {
  const [left, joined] = [await app.apply({ businessName: 'Vexillum' }), await app.apply()];
  const application = await app.apply({ businessName: 'Vexillum Inc.' });
  await amend(application, { businessName: joined.businessName });
  expect([await flagsOf(left), await flagsOf(application)]).toEqual([{}, { same_name: [joined.id] }]);
});

test('a vendor is found by the phone and the email that it has now', async () => {
  const vendor = await app.vendor();
  const changed = { businessPhone: '+44 20 7946 0958', businessEmail: 'moved@elsewhere.example' };
  const earlier = await app.apply(changed);
  await vendor.owner.must(vendor.owner.send('PATCH', '/vendor/profile', changed));

  const { flags } = await app.reviewer.read(await app.apply({ businessPhone: '020 7946 0958' }));
  expect(flags[0].matches).toMatchObject([
    { applicationId: vendor.applicationId, vendorId: vendor.id, status: 'active', value: changed.businessPhone },
    { applicationId: earlier.id },
  ]);
  expect(await flagsOf(earlier)).toMatchObject({ same_email: [vendor.applicationId] });
  expect(await flagsThen(earlier)).toEqual({});
});

test('a suspended vendor is linked by its team, a former owner, an address and a respelt name, until it is reinstated', async () => {
  const vendor = await app.vendor({ businessName: 'Harlequin Fireworks' });
  const [former, clerk] = [await app.user(), await app.user()];
  const join = `INSERT INTO member (id, "organizationId", "userId", role) VALUES ($1, $2, $1, $3)`;
  await app.db.query(join, [former.id, vendor.id, 'owner']);
  await app.db.query(join, [clerk.id, vendor.id, 'member']);
  await vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: former.email });
  expect(await app.count(`member WHERE "userId" = $1`, [former.id])).toBe(0);
  const before = await app.apply({ businessEmail: vendor.businessEmail });
  await suspend(vendor);

  const linked = { linked_to_suspended: [vendor.id] };
  const again = await app.apply({ businessPhone: vendor.businessPhone }, vendor.owner);
  expect(await flagsOf(again)).toEqual(linked);
  expect(await flagsOf(await app.apply({}, former))).toEqual(linked);
  expect(await flagsOf(await app.apply({}, clerk))).toEqual(linked);
  const alias = (email: string) => email.replace('@', '+again@');
  expect(await flagsOf(await app.apply({ businessEmail: alias(vendor.owner.email) }))).toEqual(linked);
  const newAccount = await app.user();
  await app.db.query('UPDATE "user" SET email = $2 WHERE id = $1', [newAccount.id, alias(vendor.businessEmail)]);
  expect(await flagsOf(await app.apply({}, newAccount))).toEqual(linked);
  expect(await flagsOf(await app.apply({ businessName: 'Fireworks Harlekin Co' }))).toMatchObject(linked);
  expect(await flagsOf(before)).toMatchObject(linked);
  expect(await flagsThen(before)).toEqual({ same_email: [vendor.applicationId] });
  expect(await flagsOf({ id: vendor.applicationId })).not.toHaveProperty('linked_to_suspended');

  await reinstate(vendor);
  expect([await flagsOf(again), await flagsThen(again)]).toEqual([{}, linked]);
});

test('a word that many names begin with ties nobody to a suspended vendor', async () => {
  await suspend(await app.vendor({ businessName: 'Adeyemi Ltd' }));
  for (const trade of ['Motors', 'Farms', 'Travel', 'Foods', 'Shoes'])
    await app.apply({ businessName: `Adeyemi ${trade}` });
  expect(await flagsOf(await app.apply({ businessName: 'Adeyemi Books' }))).toEqual({});
});

test('many matches hide no suspended vendor', async () => {
  const businessEmail = 'agent@filings.example';
  const crowd = await Promise.all(Array.from({ length: 21 }, () => app.apply({ businessEmail })));
  const vendor = await app.vendor({ businessEmail });
  await suspend(vendor);
  const flags = await flagsOf(await app.apply({ businessEmail }));
  expect(flags.linked_to_suspended).toEqual([vendor.id]);
  expect(flags.same_email).toHaveLength(20);
  expect(crowd.map(({ id }) => id)).toEqual(expect.arrayContaining(flags.same_email));
});

test('as submitted, a slug was wanted by what was pending then', async () => {
  const slug = randomUUID();
  const [first, second] = [await app.apply({ slug }), await app.apply({ slug })];
  await app.reviewer.must(app.reviewer.approve(first));
  const third = await app.apply({ slug });
  await Promise.all([second, third].map((each) => app.reviewer.reject(each)));
  const { vendorId } = await app.reviewer.read(first);
  expect(await Promise.all([first, second, third].map(flagsThen))).toEqual([
    {},
    { slug_wanted: [first.id] },
    { slug_taken: [vendorId], slug_wanted: [second.id] },
  ]);
});

test('a unique answer finds those of earlier versions, whether or not they were sensitive, and shows no secret', async () => {
  const iban = 'DE89370400440532013000';
  const plain = await app.apply({ answers: { iban, stall: 'B-12' } });
  expect(await flagsOf(await app.apply({ answers: { stall: 'B-12' } }))).toEqual({});

  await publish(app, { requirements: [optional('payout', 'iban', { unique: true, sensitive: true })] });
  const sealed = await app.apply({ answers: { payout: 'de89 3704 0044 0532 0130 00' } });
  expect((await app.reviewer.read(sealed)).flags).toMatchObject([
    { code: 'same_answer', matches: [{ applicationId: plain.id, field: 'answers.payout', value: '••••3000' }] },
  ]);
  const keysOf = async ({ id }) =>
    (await app.db.query(`SELECT key FROM match_key WHERE application_id = $1 AND kind = 'answer'`, [id])).map(
      ({ key }) => key,
    );
  expect(await keysOf(sealed)).toHaveLength(1);

  await publish(app, { requirements: [optional('iban', 'iban', { unique: true })] });
  expect(await flagsOf(await app.apply({ answers: { iban } }))).toEqual({ same_answer: [plain.id, sealed.id] });
});

test("an applicant's own vendor raises an answer and a file, and their rejected application does not", async () => {
  await publish(app, { requirements: [optional('vat', 'vat', { unique: true }), optional('licence', 'document')] });
  const owner = await app.user();
  const answers = async () => ({ vat: 'DE136695976', licence: { fileIds: [(await owner.document('Licence 7')).id] } });
  const rejected = await app.apply({ answers: await answers() }, owner);
  await app.reviewer.reject(rejected);
  const approved = await app.apply({ answers: await answers() }, owner);
  await app.reviewer.must(app.reviewer.approve(approved));
  expect(await flagsOf(approved)).toEqual({ earlier_rejections: [rejected.id] });

  const { vendorId } = await app.reviewer.read(approved);
  const next = await app.apply({ answers: await answers() }, owner);
  expect(await flagsOf(next)).toEqual({
    earlier_rejections: [rejected.id],
    same_answer: [approved.id],
    same_document: [approved.id],
  });
  await amend(next, { answers: { vat: null, licence: { fileIds: [(await owner.document('Licence 8')).id] } } });
  expect(await flagsOf(next)).toEqual({ earlier_rejections: [rejected.id] });

  await suspend({ id: vendorId });
  expect(await flagsOf(await app.apply({ answers: { vat: 'de 136 695 976' } }))).toMatchObject({
    linked_to_suspended: [vendorId],
  });
});

test('a unique field is compared across entries, and a unique group entry by entry', async () => {
  const [ann, bo] = [
    { name: 'Ann Lee', passport: 'X1234567-9' },
    { name: 'Bo Lind', passport: 'Y7654321-0' },
  ];
  await publish(app, { requirements: [directors({ unique: true, sensitive: true })] });
  const first = await app.apply({ answers: { directors: [ann, bo] } });
  const second = await app.apply({ answers: { directors: [{ name: 'B. Lind', passport: 'y76543210' }] } });
  expect(await flagsOf(second)).toEqual({ same_answer: [first.id] });
  expect(JSON.stringify(await app.db.query('SELECT * FROM match_key'))).not.toMatch(/7654321/);

  await publish(app, { requirements: [directors({}, { unique: true })] });
  expect(await flagsOf(await app.apply({ answers: { directors: [{ name: 'Cy' }, bo] } }))).toEqual({
    same_answer: [first.id],
  });
});

test('the secret that hashes sensitive answers is the same under a new key', async () => {
  const newKey = 'ab'.repeat(32);
  const before = await readSecret(app.db, app.keyring);
  for await (const { moved } of rekeyAll(app.db, createKeyring([newKey, ...app.settings.encryptionKeys]))) void moved;
  expect(before).toHaveLength(32);
  expect(await readSecret(app.db, createKeyring([newKey]))).toEqual(before);
});
