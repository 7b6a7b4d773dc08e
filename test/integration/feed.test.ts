import { expect, test } from '@jest/globals';
import { submitApplication } from '../../services/applications/applying.js';
import { business, useApp } from '../support/app.js';

const app = useApp();

function feedReader() {
  const reader = {
    seen: [] as any[],
    next: '',
    async catchUp() {
      for (let more = true; more;) {
        const { data, metadata } = await app.reviewer.get(`/admin/vendor/events?limit=7&after=${reader.next}`);
        reader.seen.push(...data);
        [reader.next, more] = [metadata.next, metadata.hasMore];
      }
    },
  };
  return reader;
}

test('readers miss and repeat nothing while eight clients write and one transaction is held open', async () => {
  const late = await app.user();
  const held = app.db.dataSource.createQueryRunner();
  await held.startTransaction();
  const lateApplication = await submitApplication(
    held.manager,
    { type: 'user', id: late.id, name: late.name },
    business(),
    app,
  );

  let writing = true;
  const readers = [feedReader(), feedReader()];
  const reading = readers.map(async (reader) => {
    while (writing) await reader.catchUp();
    await reader.catchUp();
  });
  const write = async () => {
    for (let round = 0; round < 3; round++) {
      const application = await app.apply();
      await app.reviewer.note(application, 'Staff only.');
      await app.reviewer.must(app.reviewer.approve(application));
    }
  };
  await Promise.all(Array.from({ length: 8 }, write)).finally(() => (writing = false));
  await Promise.all(reading);
  // The open transaction has held nobody up.
  expect(readers[0].seen).toHaveLength(48);

  await held.commitTransaction();
  await held.release();
  for (const reader of readers) await reader.catchUp();
  const [{ seen }, other] = readers;
  expect(seen.at(-1).data.applicationId).toBe(lateApplication.id);
  expect(new Set(seen.map(({ id }) => id)).size).toBe(49);
  expect(other.seen).toEqual(seen);
  expect(JSON.stringify(seen)).not.toContain('Staff only');
  for (const { data } of seen.slice(0, -1)) {
    const types = seen.filter((event) => event.data.applicationId === data.applicationId).map(({ type }) => type);
    expect(types).toEqual(['vendor.application.submitted', 'vendor.application.approved']);
  }
});

test.each(['abc', '-1', '999999'])('the cursor %s is refused', async (after) => {
  expect(await app.reviewer.get(`/admin/vendor/events?after=${after}`)).toMatchObject({
    errorCode: 'VALIDATION_ERROR',
    errors: [{ path: ['after'], message: expect.stringContaining('metadata.next') }],
  });
});

test('type leaves out other events, and its cursor misses and repeats none', async () => {
  const feed = (query: string) => app.reviewer.get(`/admin/vendor/events?${query}`);
  const start = feedReader();
  await start.catchUp();
  const applications = [await app.apply(), await app.apply(), await app.apply()];
  for (const application of applications) await app.reviewer.claim(application);
  await app.reviewer.release(applications[0]);

  const first = await feed(`type=vendor.application.claimed&limit=2&after=${start.next}`);
  const rest = await feed(`type=vendor.application.claimed&limit=2&after=${first.metadata.next}`);
  expect([...first.data, ...rest.data]).toMatchObject(
    applications.map(({ id }) => ({ type: 'vendor.application.claimed', data: { applicationId: id } })),
  );
  expect([first.metadata.hasMore, rest.metadata.hasMore]).toEqual([true, false]);
  for (const separator of [',', '&type='])
    expect(
      (await feed(`type=vendor.application.claimed${separator}vendor.application.released&after=${start.next}`)).data,
    ).toHaveLength(4);
  expect(await feed('type=vendor.suspend')).toMatchObject({
    statusCode: 400,
    message: expect.stringContaining('"vendor.suspended"'),
  });
});
