import { randomBytes } from 'node:crypto';
import { expect } from '@jest/globals';
import { createSecretBox } from '../../domain/secrets.js';
import { judge } from '../policy/marketplace.js';
import type { App } from '../support/app.js';
import { eventually } from '../support/eventually.js';

export const policy = {
  requirements: [
    // Its key looks like that of an id, which erasing keeps.
    { key: 'streetId', type: 'text', label: 'Street' },
    { key: 'passport', type: 'text', label: 'Passport number', sensitive: true, unique: true },
    { key: 'licence', type: 'document', label: 'Trade licence' },
  ],
  checks: [{ key: 'registry', label: 'Register' }],
};

/** Letters only, so that it fits every field and survives folding. */
export const newMark = () => `zq${[...randomBytes(10)].map((byte) => 'bcdfghjklmnprstv'[byte % 16]).join('')}`;

export const once = () => ({ 'Idempotency-Key': newMark() });

/** A user with the mark in their name, address, picture and session. */
export async function markedUser(app: App, mark: string, ...roles: Parameters<App['user']>) {
  const user = await app.user(...roles);
  const [name, email] = [`Name ${mark}`, `${mark}@example.com`];
  await app.db.query(`UPDATE "user" SET name = $2, email = $3, image = $2, "emailVerified" = true WHERE id = $1`, [
    user.id,
    name,
    email,
  ]);
  await app.db.query(`UPDATE session SET "userAgent" = $2 WHERE "userId" = $1`, [user.id, mark]);
  return { ...user, name, email };
}

export async function markedAnswers(user, mark: string) {
  const { id } = await user.document(mark, `${mark}.pdf`);
  return { streetId: `${mark} Street`, passport: `${mark} ${newMark()}`, licence: { fileIds: [id] } };
}

export const markedBusiness = (mark: string) => ({
  ...{ businessName: `Shop ${mark}`, slug: `${mark}-${newMark()}`, businessEmail: `shop@${mark}.example` },
  ...{ businessPhone: `+1 555 0100 ${mark}`, businessDescription: `Sells ${mark}.` },
});

/** An application that has been through every step of a review, with the mark in all that anyone typed. */
export async function reviewedApplication(app: App, user, mark: string, staff = app.reviewer) {
  const submission = { ...markedBusiness(mark), answers: await markedAnswers(user, mark) };
  const application = await user.must(user.post('/vendor/applications', submission, once()));
  const at = `/admin/vendor/applications/${application.id}`;
  await staff.must(staff.post(`${at}/claim`, {}, once()));
  await staff.must(staff.post(`${at}/notes`, { text: `Private note on ${mark}` }, once()));
  await staff.must(staff.get(`/admin/vendor/files/${submission.answers.licence.fileIds[0]}`));
  await staff.must(judge(staff, application, 'passport', 'reveal', {}, once()));
  await staff.must(judge(staff, application, 'streetId', 'reject', { message: `No ${mark} here` }));
  await staff.must(staff.requestChanges(application, { message: `Mend ${mark}` }));
  const { passport, licence } = await markedAnswers(user, mark);
  const amendment = {
    businessName: `Store ${mark}`,
    answers: { passport, licence },
    replies: { streetId: `It is ${mark}` },
  };
  const amended = await user.must(user.amend(application, amendment));
  await staff.must(judge(staff, application, 'streetId', 'waive', { message: `Saw ${mark}` }));
  const found = { revision: 2, detail: `Register has ${mark}`, url: `https://register.example/${mark}` };
  await staff.must(staff.check(application, 'registry', 'passed', found));
  return { ...amended, passport };
}

export async function vendorFrom(app: App, owner, application, staff = app.reviewer) {
  await staff.must(staff.approve(application));
  await owner.post('/api/auth/session/refresh', {});
  return owner.must(owner.get('/vendor/profile'));
}

export async function join(inviter, vendor, user, role: string) {
  const invitation = { email: user.email, role, organizationId: vendor.id };
  const { id } = await inviter.must(inviter.post('/api/auth/organization/invite-member', invitation));
  await user.must(user.post('/api/auth/organization/accept-invitation', { invitationId: id }));
}

export const erase = (staff, { id }: { id: string }) => staff.post(`/admin/users/${id}/erase`);

export function erased(staff, { id }: { id: string }) {
  return eventually(async () => (await staff.get(`/admin/users/${id}/erasure`)).data.state === 'erased', 30_000);
}

export async function eraseWholly(staff, user: { id: string }) {
  expect(await erase(staff, user)).toMatchObject({ statusCode: 202 });
  await erased(staff, user);
}

/** What a row keeps sealed, opened. */
function openedIn({ keyring, settings }: App, row: Record<string, any>): string[] {
  const answers = Object.entries<string>({ ...row.sealed_answers }).concat(Object.entries({ ...row.sealed_proposals }));
  return [
    ...answers.map(([key, sealed]) => keyring.open(sealed, `${row.application_id ?? row.id}/${key}`)),
    ...(row.sealed
      ? [keyring.open(row.sealed, row.user_id ? `draft/${row.user_id}` : `${row.application_id}/checks/${row.key}`)]
      : []),
    ...(row.sealed_party ? [keyring.open(row.sealed_party, `hits/${row.id}`)] : []),
    ...[row.sealed_staged, row.sealed_answer].filter(Boolean).map(createSecretBox(settings.authSecret).open),
  ];
}

/** Each `table.column` that holds the mark, and each `table (sealed)`. It knows nothing of the declared list. */
export async function placesOf(app: App, mark: string): Promise<string[]> {
  const places = new Set<string>();
  for (const { tablename } of await app.db.query(
    `SELECT tablename FROM pg_tables WHERE schemaname = current_schema()`,
  )) {
    for (const { row } of await app.db.query(`SELECT to_json(whole) AS row FROM "${tablename}" whole`)) {
      const holds = (value: unknown) => JSON.stringify(value).toLowerCase().includes(mark);
      for (const column of Object.keys(row)) if (holds(row[column])) places.add(`${tablename}.${column}`);
      if (holds(openedIn(app, row))) places.add(`${tablename} (sealed)`);
    }
  }
  return [...places].sort();
}
