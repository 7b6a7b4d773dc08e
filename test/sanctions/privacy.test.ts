import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { rekeyAll } from '../../db/files/rekeying.js';
import { readHitRecords } from '../../db/sanctions/hits.js';
import { createKeyring } from '../../domain/keyring.js';
import { approved } from '../checks/checked.js';
import { eraseWholly, markedUser, newMark, placesOf } from '../privacy/planting.js';
import { unzip } from '../privacy/zip.js';
import { useApp } from '../support/app.js';
import { decide, entry, hitsOf, ownedBy, screenAgainst, screenedApplication, screenedVendor } from './screened.js';

const app = useApp();

test('nothing that a seller can read changes with a hit, a hold or a decision, and no mail goes to them', async () => {
  const [other, listed] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [other]);
  const [application, vendor] = [
    await screenedApplication(app, ownedBy(listed.name)),
    await screenedVendor(app, ownedBy(listed.name)),
  ];
  const textsOf = (user, paths: string[]) => Promise.all(paths.map(async (path) => (await user.get(path)).text));
  const seen = async () => [
    await textsOf(application.applicant, ['/vendor/applications/my', '/vendor/form']),
    await textsOf(vendor.owner, [
      '/vendor/applications/my',
      '/vendor/profile',
      '/vendor/requirements',
      '/vendor/memberships',
    ]),
    await app.count('mail WHERE user_id = ANY ($1)', [[application.applicant.id, vendor.owner.id]]),
  ];
  const before = await seen();
  await loadNext([other, listed]);
  expect(await seen()).toEqual(before);
  for (const seller of [application, vendor]) {
    const [hit] = await hitsOf(app, seller);
    await app.reviewer.must(decide(app.reviewer, hit, 'confirm'));
    await app.reviewer.must(decide(app.reviewer, hit, 'dismiss', { replaces: 'confirmed' }));
  }
  expect(await seen()).toEqual(before);

  for (const user of [application.applicant, vendor.owner]) {
    const exported = Object.entries(await unzip((await user.get('/vendor/my-data')).bytes))
      .flat()
      .join('\n');
    expect(exported).toContain(listed.name);
    expect(exported).not.toMatch(new RegExp(`sanction|listed|hit_|"hold|passport|${listed.id}|${loadNext.list}`, 'i'));
  }
});

test('a sensitive birth date is sealed and masked in a hit, revealed on the record, and moves to a new key', async () => {
  const listed = entry(undefined, { births: [{ from: '1971-01-01', to: '1971-12-31' }] });
  await screenAgainst(app, [listed]);
  const application = await screenedApplication(app, { owners: [{ name: listed.name, born: '1971-08-23' }] });
  const [hit] = await hitsOf(app, application);
  expect(hit).toMatchObject({ isSealed: true, party: { name: listed.name, born: '••••' } });
  expect(await placesOf(app, '1971-08-23')).toEqual([
    'check_run (sealed)',
    'sanctions_hit (sealed)',
    'vendor_application (sealed)',
  ]);
  const { events } = await app.temporal.workflow.getHandle(`sanctions-check/${application.check.id}`).fetchHistory();
  const decoded = JSON.stringify(events, (key, value) =>
    key === 'data' ? Buffer.from(value, 'base64').toString() : value,
  );
  expect([decoded.includes(application.id), decoded.includes(listed.name), decoded.includes(listed.id)]).toEqual([
    true,
    false,
    false,
  ]);

  expect((await app.reviewer.post(`/admin/sanctions/hits/${hit.id}/reveal`)).data.born).toBe('1971-08-23');
  expect((await app.reviewer.timeline(application)).at(-1)).toMatchObject({
    type: 'vendor.application.hit_revealed',
    actor: { id: app.reviewer.id },
  });

  const newKey = randomBytes(32).toString('hex');
  const rekey = async (keys: readonly string[]) => {
    for await (const moved of rekeyAll(app.db, createKeyring(keys))) void moved;
  };
  await rekey([newKey, ...app.settings.encryptionKeys]);
  const [record] = await readHitRecords(app.db, application.id, createKeyring([newKey]));
  await rekey([...app.settings.encryptionKeys, newKey]);
  expect(record.wholeParty.born).toBe('1971-08-23');
});

test('whoever erases a user is first told of the hits that would go', async () => {
  const [listed, superAdmin] = [entry(), await app.user('superAdmin')];
  await screenAgainst(app, [listed]);
  const { applicant } = await screenedApplication(app, ownedBy(listed.name));
  expect((await superAdmin.get(`/admin/users?email=${applicant.email}`)).data).toMatchObject([{ erases: { hits: 1 } }]);
});

test("hits are erased with their seller, and a reviewer's name with the reviewer", async () => {
  const [mark, reviewersMark, superAdmin] = [newMark(), newMark(), await app.user('superAdmin')];
  const listed = entry(`${mark} ${newMark()}`, { id: mark });
  const loadNext = await screenAgainst(app, [listed]);
  const application = await screenedApplication(app, ownedBy(listed.name));
  const reviewer = await markedUser(app, reviewersMark, 'reviewer');
  await reviewer.must(decide(reviewer, (await hitsOf(app, application))[0], 'dismiss', { reason: `Not ${mark}.` }));
  const vendor = await approved(app, application);
  await superAdmin.must(superAdmin.delete(`/admin/staff/${reviewer.id}`));
  await eraseWholly(superAdmin, reviewer);
  expect(await placesOf(app, reviewersMark)).toEqual([]);

  await loadNext([entry()]);
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Gone.', immediately: true }));
  expect(await placesOf(app, mark)).toEqual(expect.arrayContaining(['sanctions_hit.party', 'sanctions_hit.entry_id']));
  await eraseWholly(superAdmin, vendor.owner);
  expect(await placesOf(app, mark)).toEqual([]);
  // What is left still fits the API's schemas, which each of these calls checks.
  await Promise.all([
    app.reviewer.timeline(application),
    app.reviewer.read(application),
    app.admin.get(`/admin/vendors/${vendor.id}`),
  ]);
});
