import { beforeAll, expect, test } from '@jest/globals';
import { lockOwnFiles } from '../../db/files/attachments.js';
import { deleteAbandoned } from '../../db/files/deletion.js';
import { chunkBytes } from '../../files/chunks.js';
import { purgeDeletedFiles } from '../../files/removal.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { useCommands } from './commands.js';
import { pdfOf } from './contents.js';
import { licence, publishDocumentPolicy } from './documents.js';
import { openUpload } from './open-upload.js';

const app = useApp();
const commands = useCommands(app);
beforeAll(() => publishDocumentPolicy(app));

const age = (user, by: string) =>
  app.db.query(
    `UPDATE vendor_file SET created_at = now() - $2::interval, updated_at = now() - $2::interval WHERE user_id = $1`,
    [user.id, by],
  );
const chunksOf = (user) =>
  app.count('vendor_file_chunk JOIN vendor_file ON id = file_id WHERE user_id = $1', [user.id]);
const namesOf = async (user) => (await user.get('/vendor/files')).data.map(({ name }) => name).sort();

async function sweep() {
  await deleteAbandoned(app.db);
  await purgeDeletedFiles(app);
}

test('after a day, only the files of a draft or an application are left', async () => {
  const user = await app.user();
  const [attached, drafted] = await Promise.all(
    ['attached', 'drafted', 'unused'].map((name) => user.document(name, name)),
  );
  await user.withdraw(await app.apply({ answers: licence(attached) }, user));
  await user.must(user.send('PUT', '/vendor/draft', { answers: licence(drafted) }));

  await age(user, '23 hours');
  await sweep();
  expect(await namesOf(user)).toEqual(['attached', 'drafted', 'unused']);
  await age(user, '25 hours');
  await sweep();
  expect([await namesOf(user), await chunksOf(user)]).toEqual([['attached', 'drafted'], 2]);
  await user.delete('/vendor/draft');
  await sweep();
  expect(await namesOf(user)).toEqual(['attached']);
});

test('a user with uploads can be removed, and the uploads follow', async () => {
  const [user, superAdmin] = [await app.user(), await app.user('superAdmin')];
  await user.must(user.send('PUT', '/vendor/draft', { answers: licence(await user.document()) }));
  await superAdmin.must(superAdmin.post('/api/auth/admin/remove-user', { userId: user.id }));
  await age(user, '25 hours');
  await sweep();
  expect(await chunksOf(user)).toBe(0);
});

test('a file that a request is about to use is passed over', async () => {
  const user = await app.user();
  const { id } = await user.document();
  await age(user, '2 days');
  await app.db.transaction(async (tx) => {
    await lockOwnFiles(tx, user.id, [id]);
    await sweep();
  });
  expect(await namesOf(user)).toHaveLength(1);
});

test('of deleting a file and submitting it at once, exactly one succeeds', async () => {
  for (let round = 0; round < 10; round++) {
    const user = await app.user();
    const file = await user.document();
    const answers = await Promise.all([
      user.post('/vendor/applications', business({ answers: licence(file) })),
      user.get('/vendor/files').then(() => user.delete(`/vendor/files/${file.id}`)),
    ]);
    expect(['201,409', '400,200']).toContain(answers.map(({ statusCode }) => statusCode).join());
  }
});

test('housekeeping clears away the upload of an API that was killed', async () => {
  const [user, api] = [await app.user(), await commands.api()];
  await openUpload(api.url, user).send(pdfOf(2.5 * chunkBytes));
  await eventually(async () => (await chunksOf(user)) === 2);
  await api.signal('SIGKILL');
  await sweep();
  expect(await chunksOf(user)).toBe(2);

  await age(user, '16 minutes');
  await app.triggerHousekeeping();
  await eventually(async () => expect(await app.count('vendor_file WHERE user_id = $1', [user.id])).toBe(0));
});
