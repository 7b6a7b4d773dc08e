import { beforeAll, describe, expect, test } from '@jest/globals';
import { clash, merge } from '../../domain/applications/draft-merging.js';
import { business, useApp } from '../support/app.js';
import { join, judge, otherIban, propose, verifiedVendor } from '../vendors/vendors.js';
import { publish } from './marketplace.js';

const app = useApp();
beforeAll(() => publish(app));

describe('two changes to one answer', () => {
  const files = (...fileIds: string[]) => ({ fileIds });
  const day = { expiresOn: '2999-01-01' };
  const [ann, bob] = [
    { $entry: 0, name: 'Ann' },
    { $entry: 1, name: 'Bob' },
  ];
  const [cem, dee] = [
    { $entry: 'c', name: 'Cem' },
    { $entry: 'd', name: 'Dee' },
  ];
  const unnamed = [{ name: 'Ann' }, { name: 'Bob' }];

  test.each<[string, unknown, unknown, unknown, unknown]>([
    ['two texts clash', 'a', 'b', 'c', clash],
    ['the same text is no clash', 'a', 'b', 'b', 'b'],
    ['an emptied text is as good as none', undefined, 'b', '', 'b'],
    [
      'a day and a file both hold',
      files('a'),
      { ...files('a'), ...day },
      files('a', 'b'),
      { ...files('a', 'b'), ...day },
    ],
    ['two first files both hold', null, files('a'), files('b'), files('b', 'a')],
    ['a removed file leaves an added one', files('a'), null, files('a', 'b'), files('b')],
    ['a document without files is no answer', files('a', 'b'), files('a'), files('b'), null],
    ['choices add up', ['x', 'y'], ['x'], ['x', 'y', 'z'], ['x', 'z']],
    ['parts add up', null, { city: 'Bonn' }, { line1: 'Weg 1' }, { line1: 'Weg 1', city: 'Bonn' }],
    ['added entries both hold', [ann], [ann, cem], [ann, dee], [ann, dee, cem]],
    ['an edit follows an entry that moved', unnamed, [ann, { ...bob, age: 5 }], [bob], [{ ...bob, age: 5 }]],
    ['an edit of a removed entry clashes', unnamed, [{ ...ann, age: 5 }, bob], [bob], clash],
    ['entries that cannot be told apart clash', unnamed, [ann], [bob, { name: 'Cem' }], clash],
    ['values of different shapes clash', 'a', ['b'], { c: 1 }, clash],
  ])('%s', (_rule, seen, mine, theirs, merged) => {
    expect(merge(seen, mine, theirs)).toEqual(merged);
  });
});

async function editing(user) {
  const { formId } = await user.must(user.get('/vendor/draft'));
  return (changes: object, seen: object = {}) => user.patch('/vendor/draft', { formId, changes, seen });
}

test('simultaneous edits of a draft all hold, a repeat changes nothing, and a clash leaves what is stored', async () => {
  const user = await app.user();
  const edit = await editing(user);
  const ids = (await Promise.all(['a', 'b', 'c', 'd'].map((text) => user.document(text)))).map(({ id }) => id);
  const adding = [...ids, ...ids].map((id) => edit({ answers: { licence: { fileIds: [id] } } }));
  await Promise.all([...adding, edit({ slug: 'first', answers: { website: 'first.example' } })].map(user.must));

  const late = await user.must(edit({ slug: 'late', businessName: 'Late', answers: { website: 'late.example' } }));
  expect(late).toMatchObject({ slug: 'first', businessName: 'Late', conflicts: [['slug'], ['answers', 'website']] });
  expect(late.answers.licence.fileIds.toSorted()).toEqual(ids.toSorted());
  expect(await user.must(edit({ slug: 'late' }, { slug: 'first' }))).toMatchObject({ slug: 'late', conflicts: [] });
  expect((await edit({ answers: { website: 'x'.repeat(140_000) } })).statusCode).toBe(400);
});

test('an edit is refused once its form was sent, amended or withdrawn, and starts no other draft', async () => {
  const user = await app.user();
  const statusOf = async (edit) => (await edit({ businessPhone: '1' })).statusCode;
  const first = await editing(user);
  const [application] = await Promise.all([app.apply({}, user), statusOf(first), statusOf(first)]);
  const second = await editing(user);
  await user.must(user.amend(application, { businessName: 'Amended' }));
  const third = await editing(user);
  await user.must(user.withdraw(application));
  expect(await Promise.all([first, second, third].map(statusOf))).toEqual([409, 409, 409]);
  expect(await app.count('vendor_draft WHERE user_id = $1', [user.id])).toBe(0);
});

test('a submission or an amendment that names its draft is refused if another device has saved since', async () => {
  const user = await app.user();
  const seen = ({ formId, updatedAt }) => ({ formId, updatedAt });
  async function sendsOnlyWhatWasSeen(send) {
    const read = await user.must(user.get('/vendor/draft'));
    const saved = await user.must((await editing(user))({ answers: { website: 'phone.example' } }));
    expect((await send(seen(read))).statusCode).toBe(409);
    const sent = await user.must(send(seen(saved)));
    expect((await send(seen(read))).message).toContain('sent, withdrawn or decided');
    return sent;
  }
  const application = await sendsOnlyWhatWasSeen((draft) => user.post('/vendor/applications', business({ draft })));
  await sendsOnlyWhatWasSeen((draft) => user.amend(application, { businessName: 'Amended', draft }));
});

test("a colleague's edit of the profile, or their proposal, is not replaced unseen", async () => {
  const vendor = await verifiedVendor(app);
  const { owner, revision, businessPhone, businessEmail } = vendor;
  const admin = await join(app, vendor, 'admin');
  const edit = (fields: object) =>
    owner.patch('/vendor/profile', { ...fields, seen: { businessPhone, businessEmail } });
  await admin.must(admin.patch('/vendor/profile', { businessPhone: '+1 555 0101' }));
  expect((await edit({ businessPhone: '+1 555 0102' })).statusCode).toBe(409);
  expect((await edit({ businessEmail: 'new@shop.example' })).data.businessPhone).toBe('+1 555 0101');

  await admin.must(propose(admin, { iban: otherIban }));
  expect((await propose(owner, { iban: vendor.answers.iban }, { revision })).statusCode).toBe(409);
  await owner.must(propose(owner, { website: 'example.com' }, { revision }));
  await app.reviewer.must(judge(app.reviewer, vendor, 'iban', 'accept'));
});
