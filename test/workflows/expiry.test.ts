import { Readable } from 'node:stream';
import { beforeAll, expect, test } from '@jest/globals';
import { specimenPdf } from '../../cli/demo/specimens.js';
import { completeUpload } from '../../db/files/uploads.js';
import { receiveFile } from '../../files/upload.js';
import { readApplication } from '../../services/applications/applications.js';
import { judgeRequirement } from '../../services/applications/judging.js';
import { publish, statesOf } from '../policy/marketplace.js';
import { useSkippingTime } from './time-skipping.js';

const harness = useSkippingTime();
const document = { type: 'document', expires: true };
const requirements = [
  { ...document, key: 'licence', label: 'Trade licence' },
  { ...document, key: 'permit', label: 'Permit', required: false },
];
beforeAll(() => publish(harness, { requirements }));

/** An application whose documents have these many days left. */
function applyWith(daysLeft: Record<string, number>) {
  return harness.apply(async (userId) => {
    const upload = { name: 'a.pdf', content: Readable.from([specimenPdf({ title: 'Licence' })]) };
    const { id } = await completeUpload(harness.db, await receiveFile(harness, userId, upload));
    const now = await harness.env.currentTimeMs();
    const dayIn = (days: number) => new Date(now + days * 86_400_000).toISOString().slice(0, 10);
    return Object.fromEntries(
      Object.entries(daysLeft).map(([key, days]) => [key, { fileIds: [id], expiresOn: dayIn(days) }]),
    );
  });
}

async function standing({ id }) {
  const application = await readApplication(harness.db, id);
  return { awaiting: application.awaiting, ...statesOf(application) };
}

test('a document that expires while it waits is marked once, and a required one goes back to the applicant', async () => {
  const application = await applyWith({ permit: 10, licence: 20 });
  await application.skip('10d');
  expect(await standing(application)).toEqual({ awaiting: 'reviewer', permit: 'provided', licence: 'provided' });
  await application.skip('1d');
  expect(await standing(application)).toEqual({ awaiting: 'reviewer', permit: 'expired', licence: 'provided' });
  await application.skip('10d');
  expect(await standing(application)).toEqual({ awaiting: 'applicant', permit: 'expired', licence: 'expired' });

  await application.skip('10d');
  expect(await application.events()).toBe(
    'submitted reminded overdue requirement_expired requirement_expired reminded',
  );
  const mails = await harness.db.query(`SELECT content FROM mail WHERE application_id = $1 ORDER BY created_at`, [
    application.id,
  ]);
  const problems = ['Trade licence', 'Permit'].map((label) => ({ label, message: 'It has expired.' }));
  expect(mails.map(({ content }) => content)).toMatchObject([
    { kind: 'answers_due', problems },
    { kind: 'applicant_reminder', problems },
  ]);
});

test('a waived document expires without a word, and one that is good for centuries sets no timer', async () => {
  const application = await applyWith({ licence: 2, permit: 200_000 });
  const reviewer = { type: 'user', id: 'reviewer', name: 'Reviewer' } as const;
  await harness.db.transaction((tx) =>
    judgeRequirement(tx, { id: application.id, key: 'licence' }, reviewer, { state: 'waived' }, harness),
  );
  await application.skip('30d');
  expect(await standing(application)).toEqual({ awaiting: 'reviewer', licence: 'waived', permit: 'provided' });
  await application.approve();
});
