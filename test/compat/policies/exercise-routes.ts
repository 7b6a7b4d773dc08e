import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { business } from '../../cli/http.js';
import { eventually } from '../../support/eventually.js';
import { password } from '../../support/password.js';
import type { ReleasedClients, User } from '../released-client.js';
import {
  addReviewer,
  applyBy,
  iban,
  licenceText,
  onboardVendor,
  otherIban,
  policy,
  sellersFile,
  uploadLicence,
} from './marketplace.js';

const unreadable = { code: 'unreadable', message: 'Too dark to read.' };

async function publishAndRollOut({ policy: policies }: User) {
  expect((await policies.presets()).length).toBeGreaterThan(0);
  expect(await policies.check({ source: JSON.stringify(policy) })).toMatchObject({ faults: [] });
  expect(await policies.trial(policy, { limit: 2 })).toMatchObject({ total: 2 });
  const { version } = await policies.publish(policy);
  expect([await policies.get(), (await policies.versions())[0]]).toMatchObject([{ version }, { version }]);
  expect(await policies.rollOut({ dryRun: true })).toMatchObject({ state: 'dry_run' });
  await policies.rollOut();
  await eventually(async () => (await policies.rollouts())[0].state === 'done');
}

async function prepareToApply({ signUp }: ReleasedClients) {
  const user = await signUp();
  const { applications, files, languages, signIn } = user;
  expect(await signIn.options()).toMatchObject({ password: true });
  await languages.choose('de');
  expect(await languages.mine()).toMatchObject({ chosen: 'de' });
  expect((await applications.form()).requirements).toHaveLength(policy.requirements.length);

  await applications.saveDraft({ ...business('drafted'), answers: { way: 'one', account: iban } });
  expect(await applications.draft()).toMatchObject({ answers: { way: 'one' } });
  await applications.deleteDraft();

  const { id } = await uploadLicence(user);
  expect(await (await files.download(id)).text()).toBe(licenceText);
  await files.delete(id);
  expect(await files.list()).toEqual([]);
  return user;
}

async function judgeAndCheck(clients: ReleasedClients, admin: User) {
  const { requirements, files, checks, review, decisions } = admin;
  const checked = await applyBy('check', clients, admin);
  expect(await (await files.open(checked.file.id)).text()).toBe(licenceText);
  expect(await requirements.reveal(checked.id, 'account')).toEqual({ value: iban });
  await checks.answer(checked.id, 'registry', { revision: 1, result: 'passed' });
  await eventually(async () => (await review.get(checked.id)).reviewedBy === 'rule:registered');

  const { id } = await applyBy('two', clients, admin);
  await requirements.reject(id, 'website', unreadable);
  await requirements.waive(id, 'website', { message: 'Not needed.' });
  const colleague = await addReviewer(clients, admin);
  expect(await decisions.approve(id)).toMatchObject({ status: 'pending', approvals: [{ by: admin.id }] });
  expect(await colleague.decisions.approve(id)).toMatchObject({ status: 'approved' });
  await admin.staff.remove(colleague.id);
}

async function liveAndClose(clients: ReleasedClients, admin: User) {
  const { vendors, vendorRequirements: judging } = admin;
  const { id, owner } = await onboardVendor(clients, admin);
  const { revision } = await owner.profile.propose({ answers: { account: otherIban } });
  expect(await judging.reveal(id, 'account')).toEqual({ value: iban, proposed: otherIban });
  expect(await judging.accept(id, 'account', { revision })).toMatchObject({ standing: 'good' });
  await judging.request(id, 'website', { message: 'Is this still yours?' });
  await judging.reject(id, 'licence', unreadable);
  expect(await owner.profile.requirements()).toMatchObject({ standing: 'action_needed' });
  await judging.waive(id, 'licence', { message: 'Seen in person.' });
  expect((await vendors.disclosure(id)).answers).toMatchObject({ website: expect.stringContaining('bread.example') });
  expect((await vendors.timeline(id)).length).toBeGreaterThan(0);

  expect(await vendors.close(id, { reason: 'We leave this market.' })).toMatchObject({ closesAt: expect.any(String) });
  expect(await vendors.callOffClosing(id)).toMatchObject({ closesAt: null });
  expect(await owner.profile.close()).toMatchObject({ status: 'closed' });
}

async function importSeller({ imports }: User) {
  const { id } = await imports.start(sellersFile(`imported-${randomUUID()}`));
  await eventually(async () => (await imports.get(id)).state === 'done');
  expect((await imports.list())[0]).toMatchObject({ id, created: 1, failed: 1 });
  expect(await (await imports.failedRows(id)).text()).toContain('No address');
}

async function inviteStaff({ staff }: User) {
  const { id } = await staff.invite({ email: `${randomUUID()}@example.com`, roles: ['viewer'] });
  expect(await staff.invitations()).toContainEqual(expect.objectContaining({ id }));
  await staff.cancelInvitation(id);
  const token = randomUUID();
  await expect(staff.lookUpInvitation(token)).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
  await expect(staff.acceptInvitation({ token, password })).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
}

async function erase({ privacy }: User, user: User) {
  expect((await user.privacy.myData()).type).toBe('application/zip');
  expect(await privacy.findUsers(user.email)).toMatchObject([{ id: user.id }]);
  await privacy.erase(user.id);
  await eventually(async () => (await privacy.erasure(user.id)).state === 'erased');
}

/** Uses the routes that came with policies, and leaves no application pending and no deadline. */
export async function exercisePolicyRoutes(clients: ReleasedClients, superAdmin: User) {
  await publishAndRollOut(superAdmin);
  await erase(superAdmin, await prepareToApply(clients));
  await judgeAndCheck(clients, superAdmin);
  await liveAndClose(clients, superAdmin);
  await importSeller(superAdmin);
  await inviteStaff(superAdmin);
  expect(await superAdmin.review.retryFailedMail()).toEqual({ queued: 0, cancelled: 0 });
}
