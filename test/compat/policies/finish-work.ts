import { expect, test } from '@jest/globals';
import { tableNames } from '../../../db/connection/tables.js';
import { business } from '../../cli/http.js';
import { eventually } from '../../support/eventually.js';
import { password } from '../../support/password.js';
import type { Started } from '../installation.js';
import type { ReleasedClients, User } from '../released-client.js';
import type { PolicyWork } from './leave-work.js';
import { iban, licenceText, otherIban } from './marketplace.js';

type Upgraded = Started & { clients: ReleasedClients; admin: User; work: PolicyWork };

const soon = { followForMs: 60_000 };

async function signInWithCode(url: string, { email, nextCode }: PolicyWork['colleague']): Promise<string> {
  const post = (route: string, body: object, cookie = '') =>
    fetch(`${url}/api/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: url, cookie },
      body: JSON.stringify(body),
    });
  const challenge = await post('sign-in/email', { email, password });
  const cookies = challenge.headers.getSetCookie().map((line) => line.split(';')[0]);
  const passed = await post('two-factor/verify-totp', { code: nextCode() }, cookies.join('; '));
  return ((await passed.json()) as { token: string }).token;
}

/** The tests in which today's build finishes what `leavePolicyWork` left. */
export function finishesPolicyWork(upgraded: () => Upgraded): void {
  test('finishes the rollout', async () => {
    const { admin, work } = upgraded();
    await eventually(async () => (await admin.policy.rollouts())[0].state === 'done');
    expect((await admin.policy.rollouts())[0].moved).toBeGreaterThanOrEqual(work.rollout.total);
    expect(await admin.vendors.get(work.vendor.id)).toMatchObject({ policyVersion: work.rollout.policyVersion });
  });

  test('finishes the import', async () => {
    const { admin, work } = upgraded();
    await eventually(async () => (await admin.imports.get(work.importId)).state === 'done');
    expect(await admin.imports.get(work.importId)).toMatchObject({ created: 2, unchanged: 0, failed: 1 });
    expect(await (await admin.imports.failedRows(work.importId)).text()).toContain('No address');
  });

  test('finishes the erasure', async () => {
    const { admin, work, sql } = upgraded();
    const { applicant, slug, file } = work.erased;
    await eventually(async () => (await admin.privacy.erasure(applicant.id)).state === 'erased');
    const traces = `SELECT FROM vendor_event WHERE data::text LIKE ANY ($1) UNION ALL SELECT FROM vendor_file WHERE id = $2`;
    expect((await sql.query(traces, [[`%${applicant.email}%`, `%${slug}%`], file.id])).rowCount).toBe(0);
    for (const table of tableNames) {
      const { rowCount } = await sql.query(`SELECT FROM "${table}" whole WHERE whole::text LIKE $1`, [
        `%${applicant.email}%`,
      ]);
      expect([table, rowCount]).toEqual([table, 0]);
    }
  });

  test('finishes the virus scan', async () => {
    const { admin, work } = upgraded();
    expect(await (await eventually(() => admin.files.download(work.unscanned.id))).text()).toBe(licenceText);
  });

  test('opens the documents and the sealed answers, and submits the draft', async () => {
    const { admin, work } = upgraded();
    expect(await (await admin.files.open(work.checked.file.id)).text()).toBe(licenceText);
    expect(await admin.requirements.reveal(work.checked.id, 'account')).toEqual({ value: iban });

    const { applications } = work.drafter;
    const { id } = await applications.submit({ ...business('drafted'), answers: (await applications.draft()).answers });
    expect(await admin.requirements.reveal(id, 'account')).toEqual({ value: iban });
  });

  test('takes the answer to the pending check, on which the rule approves', async () => {
    const { admin, work } = upgraded();
    await admin.checks.answer(work.checked.id, 'registry', { revision: 1, result: 'passed' });
    await eventually(async () => (await admin.review.get(work.checked.id)).status !== 'pending');
    expect(await admin.review.get(work.checked.id)).toMatchObject({
      status: 'approved',
      reviewedBy: 'rule:registered',
    });
  });

  test("counts the first approval, and takes the second after a colleague's second factor", async () => {
    const { admin, clients, work } = upgraded();
    await expect(admin.decisions.approve(work.approvedOnce.id)).rejects.toMatchObject({ errorCode: 'CONFLICT' });
    const { decisions } = clients.connect({ token: await signInWithCode(clients.url, work.colleague) });
    expect(await decisions.approve(work.approvedOnce.id, {}, soon)).toMatchObject({ status: 'approved' });
  });

  test("accepts the vendor's proposal, and ends its deadline once that is met", async () => {
    const { admin, work } = upgraded();
    const { vendorRequirements: judging } = admin;
    const { id, owner } = work.vendor;
    expect(await judging.reveal(id, 'account')).toEqual({ value: iban, proposed: otherIban });
    expect(await judging.accept(id, 'account')).toMatchObject({ standing: 'action_needed' });
    expect(await judging.reveal(id, 'account')).toMatchObject({ value: otherIban });

    await owner.profile.propose({ answers: { website: 'https://cakes.example' } });
    expect(await judging.accept(id, 'website')).toMatchObject({ standing: 'good', deadline: null });
  });
}
