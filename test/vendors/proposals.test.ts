import { beforeAll, expect, test } from '@jest/globals';
import { rejectAnswersWithFile } from '../../services/files/files.js';
import { iban, licenceOf, policy, publish, statesOf } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { historyOf, join, judge, otherIban, propose, read, requirementOf, verifiedVendor } from './vendors.js';

const app = useApp();
const requirements = policy.requirements.map((each) => ({
  ...each,
  ...(each.key === 'iban' && { unique: true }),
  ...(['vatId', 'website'].includes(each.key) && { public: true }),
}));
beforeAll(() => publish(app, { requirements, review: { selfApproval: false } }));

const disclosureOf = ({ id }) => app.admin.must(app.admin.get(`/admin/vendors/${id}/disclosure`));

test('a new payout account waits for staff, every owner hears of it at once, and nothing shows it whole', async () => {
  const vendor = await verifiedVendor(app);
  const [partner, manager] = [await join(app, vendor, 'owner'), await join(app, vendor, 'admin')];

  const { data } = await propose(manager, { iban: otherIban.toLowerCase() });

  expect(data).toMatchObject({ standing: 'in_review', answers: { iban: '••••3000' } });
  expect(requirementOf(data, 'iban')).toMatchObject({
    state: 'provided',
    proposed: '••••5555',
    proposal: { by: manager.id },
  });
  for (const { email } of [vendor.owner, partner])
    expect((await app.smtp.waitFor(email, /was proposed/)).text).toMatch(/Now: ••••3000\s+Proposed: ••••5555/);
  expect((await judge(app.reviewer, vendor, 'iban', 'reveal')).data).toEqual({ value: iban, proposed: otherIban });
  for (const table of ['vendor_profile', 'vendor_event', 'mail', 'match_key'])
    expect(await app.count(`${table} stored WHERE stored::text LIKE '%${otherIban}%'`)).toBe(0);

  expect((await judge(app.reviewer, vendor, 'iban', 'accept')).data).toMatchObject({
    standing: 'good',
    answers: { iban: '••••5555' },
  });
  expect((await judge(app.reviewer, vendor, 'iban', 'reveal')).data).toEqual({ value: otherIban, proposed: null });
  expect((await historyOf(app, vendor)).join(' ')).toBe(
    'member_added member_added change_proposed standing_changed answer_revealed requirement_accepted updated standing_changed answer_revealed',
  );
});

test('a decision names the proposal that the reviewer saw, and other keys do not get in its way', async () => {
  const vendor = await verifiedVendor(app);
  const { revision } = (
    await propose(vendor.owner, { iban: otherIban, website: 'a.example' }, { businessName: 'Renamed' })
  ).data;
  await propose(vendor.owner, { iban: 'FR1420041010050500013M02606' });

  for (const action of ['accept', 'reject', 'waive'])
    expect((await judge(app.reviewer, vendor, 'iban', action, { revision })).statusCode).toBe(409);
  expect((await judge(app.reviewer, vendor, 'website', 'accept', { revision: 999 })).statusCode).toBe(409);
  for (const key of ['website', 'businessName'])
    expect((await judge(app.reviewer, vendor, key, 'accept', { revision })).statusCode).toBe(200);
  // A colleague's rejection must not hit the answer that has just come into force.
  expect((await judge(app.admin, vendor, 'website', 'reject', { revision })).statusCode).toBe(409);
  expect((await read(app, vendor)).answers).toMatchObject({ iban: '••••3000', website: 'https://a.example' });
});

test("a banned admin's word that an answer stands can be taken over too", async () => {
  const vendor = await verifiedVendor(app, { website: 'a.example' });
  const manager = await join(app, vendor, 'admin');
  await app.reviewer.must(judge(app.reviewer, vendor, 'website', 'request', { message: 'Is it still yours?' }));
  await manager.must(propose(manager, { website: 'a.example' }));
  await app.db.query('UPDATE "user" SET banned = true WHERE id = $1', [manager.id]);
  expect((await read(app, vendor)).toSendAgain).toEqual(['website']);

  expect((await propose(vendor.owner, { website: 'a.example' })).data.toSendAgain).toEqual([]);
  expect((await judge(app.reviewer, vendor, 'website', 'accept')).data.standing).toBe('good');
});

test('a rejected or withdrawn proposal leaves the vendor as it stood', async () => {
  const vendor = await verifiedVendor(app);
  await propose(vendor.owner, { iban: otherIban, website: 'a.example' });

  await propose(vendor.owner, { website: null });
  await judge(app.reviewer, vendor, 'iban', 'reject');
  const { data } = await judge(app.reviewer, vendor, 'iban', 'reject');

  expect(data).toMatchObject({ standing: 'good', answers: vendor.answers, deadline: null, proposedAt: null });
  expect(requirementOf(data, 'iban')).toMatchObject({
    state: 'accepted',
    proposed: null,
    problem: { code: 'mismatch' },
  });
  expect((await app.smtp.waitFor(vendor.owner.email, /was rejected/)).text).toContain('Not in your name.');

  await propose(vendor.owner, { iban: otherIban });
  expect((await propose(vendor.owner, vendor.answers)).data.standing).toBe('good');
});

test('a rename reaches the organization and the search once it is accepted', async () => {
  const vendor = await verifiedVendor(app, {}, { businessName: 'Bakrey Zwölf' });
  const found = async () => (await app.admin.get('/admin/vendors?search=bakery zwolf')).data.length;
  const { data } = await vendor.owner
    .patch('/vendor/requirements', { businessName: 'Bakery Zwölf' })
    .then(() => vendor.owner.get('/vendor/profile'));
  expect([data.businessName, requirementOf(data, 'businessName').proposed, await found()]).toEqual([
    'Bakrey Zwölf',
    'Bakery Zwölf',
    0,
  ]);

  const accepted = (await judge(app.reviewer, vendor, 'businessName', 'accept')).data;

  const organization = await vendor.owner.get('/api/auth/organization/get-full-organization');
  expect([accepted.businessName, organization.data.name, await found()]).toEqual(['Bakery Zwölf', 'Bakery Zwölf', 1]);
  expect(requirementOf(accepted, 'businessName')).toBeUndefined();
});

test("a proposal raises the flags of an application, also against another vendor's proposal", async () => {
  const account = 'NL91ABNA0417164300';
  const suspended = await verifiedVendor(app, {}, { businessName: 'Quillfeather Lanterns Ltd' });
  await app.admin.post(`/admin/vendors/${suspended.id}/suspend`, { reason: 'Fraud.' });
  await app.admin.post(`/admin/vendors/${suspended.id}/close`, { reason: 'Fraud.', immediately: true });
  const [first, second] = [await verifiedVendor(app), await verifiedVendor(app)];
  await propose(first.owner, { iban: account });
  expect((await read(app, first)).flags).toEqual([]);

  await propose(second.owner, { iban: account }, { businessName: 'Quillfeather Lantern' });

  expect((await read(app, second)).flags).toMatchObject([
    { code: 'linked_to_suspended', relatedIds: [suspended.id] },
    { code: 'similar_name', matches: [{ status: 'closed' }] },
    { code: 'same_answer', matches: [{ vendorId: first.id, field: 'answers.iban', value: '••••4300' }] },
  ]);
  const queue = await app.admin.get(`/admin/vendors?standing=in_review&include=flags&id=${first.id}`);
  expect(queue.data).toMatchObject([{ flags: [{ code: 'same_answer' }] }]);
});

test('what applies follows the answers in force, and is accepted in order', async () => {
  const vendor = await verifiedVendor(app, { legalForm: 'individual' });
  const { data } = await propose(vendor.owner, { legalForm: 'company' });
  expect(requirementOf(data, 'vatId')).toMatchObject({ state: 'due', deadline: null });
  await propose(vendor.owner, { vatId: 'DE136695976' });

  expect((await judge(app.reviewer, vendor, 'vatId', 'accept')).message).toContain('Judge that one first');
  expect((await judge(app.reviewer, vendor, 'legalForm', 'accept')).data.standing).toBe('in_review');
  expect((await disclosureOf(vendor)).answers).toEqual({});
  expect((await judge(app.reviewer, vendor, 'vatId', 'accept')).data.standing).toBe('good');
  expect(await disclosureOf(vendor)).toMatchObject({
    answers: { vatId: 'DE136695976' },
    lines: [{ label: 'VAT number', text: 'DE136695976' }],
  });

  await propose(vendor.owner, { legalForm: 'individual' });
  expect((await judge(app.reviewer, vendor, 'legalForm', 'accept')).data.answers).not.toHaveProperty('vatId');
});

test('bad answers are refused together, and a required one cannot be removed', async () => {
  const [vendor, stranger] = [await verifiedVendor(app), await app.user()];
  const answers = {
    iban: 'DE00',
    vatId: null,
    terms: false,
    licence: await licenceOf(stranger),
    website: 'a.example',
    nope: 1,
  };
  const { errors } = await propose(vendor.owner, answers);
  expect(errors.map(({ path }) => path[1]).sort()).toEqual(['iban', 'licence', 'nope', 'terms', 'vatId']);
  expect((await propose(vendor.owner, { website: 'a.example' }, { vendorId: vendor.applicationId })).statusCode).toBe(
    409,
  );
  expect(await read(app, vendor)).toMatchObject({ standing: 'good', revision: 1 });
});

test("a colleague's proposed document can be opened and corrected, and one with a virus is never accepted", async () => {
  const vendor = await verifiedVendor(app);
  const manager = await join(app, vendor, 'admin');
  const licence = await licenceOf(manager, 'Renewed');
  const [fileId] = licence.fileIds;
  await propose(manager, { licence });

  expect((await vendor.owner.get(`/vendor/files/${fileId}`)).statusCode).toBe(200);
  expect((await app.reviewer.get(`/admin/vendor/files/${fileId}`)).statusCode).toBe(200);
  expect((await propose(vendor.owner, { licence: { ...licence, expiresOn: '2998-01-01' } })).data.files).toHaveLength(
    2,
  );

  await app.db.query(`UPDATE vendor_file SET scan = 'infected' WHERE id = $1`, [fileId]);
  expect((await judge(app.reviewer, vendor, 'licence', 'accept')).message).toContain('virus');
  await rejectAnswersWithFile(app.db, { id: fileId, scan: 'infected' }, app);
  expect(requirementOf(await read(app, vendor), 'licence')).toMatchObject({
    proposed: null,
    problem: { code: 'other' },
  });
});

test('only owners and admins see or propose answers, and nobody accepts their own or a banned account’s', async () => {
  const vendor = await verifiedVendor(app);
  const [member, manager] = [await join(app, vendor, 'member'), await join(app, vendor, 'admin')];
  await propose(manager, { iban: otherIban });

  expect((await member.get('/vendor/profile')).data).toMatchObject({
    standing: 'in_review',
    answers: {},
    requirements: [],
  });
  for (const answer of [member.get('/vendor/requirements'), propose(member, {}), manager.post('/vendor/close')])
    expect((await answer).statusCode).toBe(403);

  await vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: manager.email });
  await app.db.query(`UPDATE "user" SET role = 'reviewer' WHERE id = ANY ($1)`, [[member.id, manager.id]]);
  expect((await propose(manager, {})).statusCode).toBe(403);
  for (const staff of [member, manager]) expect((await judge(staff, vendor, 'iban', 'accept')).statusCode).toBe(403);
  await app.db.query(`UPDATE "user" SET banned = true WHERE id = $1`, [manager.id]);
  expect((await judge(app.reviewer, vendor, 'iban', 'accept')).message).toContain('banned');

  const { data: events } = await app.admin.get(`/admin/vendors/${vendor.id}/timeline`);
  expect(events.find(({ type }) => type === 'vendor.member_removed')).toMatchObject({
    userId: manager.id,
    role: 'admin',
  });
});

test('a request is answered by a proposal, even of the same value, or by a consent at once', async () => {
  const vendor = await verifiedVendor(app);
  await judge(app.reviewer, vendor, 'terms', 'request');
  const { data } = await judge(app.reviewer, vendor, 'iban', 'request');
  expect([data.standing, statesOf(data).iban]).toEqual(['action_needed', 'due']);
  expect((await app.smtp.waitFor(vendor.owner.email, /Action needed/)).text).toContain('Please send it again.');

  const answered = (await propose(vendor.owner, { iban: vendor.answers.iban, terms: true })).data;

  expect(answered.standing).toBe('in_review');
  expect(statesOf(answered)).toMatchObject({ iban: 'provided', terms: 'accepted' });
  expect((await judge(app.reviewer, vendor, 'iban', 'request')).statusCode).toBe(409);
  expect((await judge(app.reviewer, vendor, 'iban', 'accept')).data).toMatchObject({
    standing: 'good',
    deadline: null,
  });
});

test('another account with the same last four digits is not shown as the same', async () => {
  const vendor = await verifiedVendor(app);
  const { data } = await propose(vendor.owner, { iban: 'DE85370400440111113000' });
  expect(requirementOf(data, 'iban')).toMatchObject({ proposed: vendor.answers.iban, proposal: { isSame: false } });
  expect((await app.smtp.waitFor(vendor.owner.email, /was proposed/)).text).toContain('••••3000 (not the same)');
});
