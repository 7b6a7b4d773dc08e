import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { readBacklog } from '../../db/monitoring.js';
import { useCommands } from '../files/commands.js';
import { compressedPdfOf, mebibyte, pdfOf, scannedPdfOf } from '../files/contents.js';
import { licence, publishDocumentPolicy } from '../files/documents.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { documentedLimits, startClamd, virus } from './clamd.js';

const clamd = await startClamd();
const app = useApp({ CLAMAV_ADDRESS: clamd.address });
const commands = useCommands(app);
beforeAll(() => publishDocumentPolicy(app));
afterAll(clamd.remove);

const download = (caller, { id }) => caller.get(`/vendor/files/${id}`);
const scanOf = async (user, file) => (await user.get('/vendor/files')).data.find(({ id }) => id === file.id).scan;
const becomes = (user, file, scan: string) => eventually(async () => expect(await scanOf(user, file)).toBe(scan));

async function doctorOnClamd() {
  const { stdout } = await commands.run(['doctor', '--json'], { CLAMAV_ADDRESS: clamd.address });
  return JSON.parse(stdout).checks.find(({ name }) => name === 'clamd').status;
}

test('a clean file passes and is served', async () => {
  const file = await app.admin.document();
  expect([file.scan, (await download(app.admin, file)).statusCode, await doctorOnClamd()]).toEqual([
    'passed',
    200,
    'ok',
  ]);
});

test('a virus is refused by name, even across two chunks, and nothing of it stays', async () => {
  const user = await app.user();
  expect(await user.upload(Buffer.concat([pdfOf(2 * mebibyte - 10), Buffer.from(virus)]))).toMatchObject({
    statusCode: 400,
    errors: [{ path: ['file'], code: 'infected', message: expect.stringContaining('virus (Test.StandIn') }],
  });
  expect(await app.count('vendor_file WHERE user_id = $1', [user.id])).toBe(0);
});

test.each(['', 'BMW AG\n', 'From: scanner@example.com\n', 'x'.repeat(1_024)])(
  'a virus is found in a compressed PDF, whatever its preamble (%#)',
  async (preamble) => {
    const upload = (text: string) => app.admin.upload(compressedPdfOf(Buffer.from(text.repeat(20)), preamble));
    expect(await upload(virus)).toMatchObject({ statusCode: 400, errors: [{ code: 'infected' }] });
    expect((await upload('Harmless.')).data.scan).toBe('passed');
  },
);

test('a dead clamd delays files without losing them, and a virus found later rejects its answer', async () => {
  await clamd.stop();
  const [honest, unlucky] = [await app.user(), await app.user()];
  const [clean, infected] = [await honest.document(), await unlucky.document(virus)];
  const good = await app.apply({ answers: licence(clean) }, honest);
  const bad = await app.apply({ answers: licence(infected) }, unlucky);
  const waiting = await download(honest, clean);
  expect([clean.scan, waiting.statusCode, waiting.headers.get('Retry-After')]).toEqual(['pending', 409, '15']);
  expect((await app.reviewer.get(`/admin/vendor/files/${clean.id}`)).statusCode).toBe(409);
  expect((await app.reviewer.approve(bad)).statusCode).toBe(409);
  expect(await doctorOnClamd()).toBe('bad');
  expect((await readBacklog(app.db)).oldestPendingScanSeconds).toBeGreaterThan(0);

  await clamd.start();
  await Promise.all([becomes(honest, clean, 'passed'), becomes(unlucky, infected, 'infected')]);
  expect((await download(honest, clean)).statusCode).toBe(200);
  expect((await app.reviewer.approve(good)).statusCode).toBe(200);
  expect(await download(unlucky, infected)).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('found a virus'),
  });
  await eventually(async () => expect((await readBacklog(app.db)).oldestPendingScanSeconds).toBe(0));
  expect(await app.reviewer.read(bad)).toMatchObject({
    awaiting: 'applicant',
    requirements: [{ key: 'licence', state: 'rejected' }, { key: 'iban' }],
  });
});

test('a clamd that hangs does not hang the upload', async () => {
  clamd.signal('SIGSTOP');
  const file = await app.admin.must(app.admin.upload(pdfOf(8 * mebibyte))).finally(() => clamd.signal('SIGCONT'));
  expect(file.scan).toBe('pending');
  await becomes(app.admin, file, 'passed');
});

test("a file over clamd's own limit does not pass, and its run says why", async () => {
  await clamd.stop();
  await clamd.start('StreamMaxLength 1M');
  const file = await app.admin.must(app.admin.upload(pdfOf(1.5 * mebibyte)));
  expect(file.scan).toBe('pending');
  await eventually(async () => {
    const { raw } = await app.temporal.workflow.getHandle(`file-scan/${file.id}`).describe();
    expect(raw.pendingActivities?.[0].lastFailure?.message).toContain('size limit exceeded');
  });
});

test('a file from before there was a scanner is scanned before it is served', async () => {
  const [user, api] = [await app.user(), await commands.api()];
  const [clean, infected] = [await api.as(user).document(), await api.as(user).document(virus)];
  expect([clean.scan, infected.scan]).toEqual(['unscanned', 'unscanned']);
  expect([(await download(user, clean)).statusCode, (await download(user, infected)).statusCode]).toEqual([200, 409]);
  expect([await scanOf(user, clean), await scanOf(user, infected)]).toEqual(['passed', 'infected']);
});

test('a harmless file that clamd gives up on "could not be scanned", and is never called a virus', async () => {
  const [user, scanned] = [await app.user(), scannedPdfOf(mebibyte / 2)];
  await clamd.stop();
  const putOff = await user.must(user.upload(scanned));
  const application = await app.apply({ answers: licence(putOff) }, user);
  await clamd.start('MaxFileSize 2M', 'AlertExceedsMax yes');
  const cause = 'could not be scanned for viruses (Heuristics.Limits.Exceeded.MaxFileSize)';
  expect(await user.upload(scanned)).toMatchObject({
    statusCode: 400,
    errors: [{ path: ['file'], code: 'unscannable', message: expect.stringContaining(cause) }],
  });

  await becomes(user, putOff, 'unscannable');
  const { text } = await app.smtp.waitFor(user.email);
  expect([text!.includes('could not be scanned'), text!.includes('holds a virus')]).toEqual([true, false]);
  expect((await app.reviewer.read(application)).awaiting).toBe('applicant');
  expect(await download(user, putOff)).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('could not be scanned'),
  });
});

test('with the documented limits, a scanned PDF of 20 MiB passes', async () => {
  await clamd.stop();
  await clamd.start(...documentedLimits());
  const user = await app.user();
  const file = await user.must(user.upload(scannedPdfOf(20 * mebibyte)));
  expect(file.size).toBeGreaterThan(19 * mebibyte);
  await becomes(user, file, 'passed');
});
