import { expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { queueMail } from '../../db/mail/mail.js';
import { whyOutdated } from '../../db/mail/outdated.js';
import { useApp } from '../support/app.js';

const app = useApp();
const mailOf = async (application) => (await app.reviewer.timeline(application)).find(({ mail }) => mail).mail;
const inState = (application, state) =>
  eventually(async () => (await mailOf(application)).state === state && mailOf(application));

test("the welcome mail goes to the applicant's account and names the business, as text and HTML", async () => {
  const application = await app.apply({ businessName: 'Café 東京' });
  await app.reviewer.approve(application);

  const mail = await app.smtp.waitFor(application.applicant.email);
  expect(mail.recipients).toEqual([application.applicant.email]);
  expect(mail.subject).toBe('Your vendor application for Café 東京 is approved');
  expect(mail.text).toContain('Café 東京');
  expect(mail.html).toContain('Café 東京');
  expect(mail.messageId).toBe(`<${(await inState(application, 'sent')).id}@marketplace.example>`);
});

test('what a user typed stays text in the body and the headers', async () => {
  const businessName = '<b>Bold</b> & =?utf-8?B?QmNjOg==?= "Co"';
  const reason = '<script>alert(1)</script>\r\n.\r\nBcc: other@example.com';
  const application = await app.apply({ businessName });
  await app.reviewer.reject(application, { reason });

  const mail = await app.smtp.waitFor(application.applicant.email);
  expect(mail.subject).toBe(`Your vendor application for ${businessName} was rejected`);
  expect(mail.text).toContain(reason.replaceAll('\r', ''));
  expect(mail.html).toContain('&lt;script&gt;alert(1)&lt;/script&gt;<br>.<br>Bcc');
  expect(mail.html).not.toMatch(/<script|<b>/);
  expect([mail.bcc, mail.recipients]).toEqual([undefined, [application.applicant.email]]);
});

test('a 4xx delays the mail but not the decision, and it goes once the server takes it', async () => {
  const application = await app.apply();
  const { email } = application.applicant;
  app.smtp.refusals.set(email, 451);
  expect((await app.reviewer.approve(application)).statusCode).toBe(200);

  await eventually(async () =>
    expect(await mailOf(application)).toMatchObject({ state: 'queued', lastError: expect.stringContaining('451') }),
  );
  const failure = await eventually(
    async () => (await app.runOf(application).describe()).raw.pendingActivities![0].lastFailure ?? null,
  );
  expect(failure.message).toBe('The SMTP server answered 451 to RCPT TO.');
  app.smtp.refusals.delete(email);
  await inState(application, 'sent');
  expect(app.smtp.to(email)).toHaveLength(1);
});

test('a mail refused with 550 shows as failed, and a retry delivers it', async () => {
  const application = await app.apply();
  const { email } = application.applicant;
  app.smtp.refusals.set(email, 550);
  await app.reviewer.approve(application);

  const { id, lastError } = await inState(application, 'failed');
  expect(lastError).toContain('550');
  expect(await app.runOf(application).result()).toBe('approved');
  expect((await app.reviewer.get('/admin/vendor/mail?state=failed')).data).toMatchObject([{ id, recipient: email }]);

  app.smtp.refusals.delete(email);
  expect((await app.reviewer.post(`/admin/vendor/mail/${id}/retry`)).data.state).toBe('queued');
  await inState(application, 'sent');
  expect(await app.reviewer.post(`/admin/vendor/mail/${id}/retry`)).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('sent'),
  });
  expect(app.smtp.to(email)).toHaveLength(1);
});

test("an invitation's mail leads a colleague into the team", async () => {
  const [vendor, colleague] = await Promise.all([app.vendor(), app.user()]);
  await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/invite-member', { email: colleague.email, role: 'member' }),
  );

  const { subject, text } = await app.smtp.waitFor(colleague.email);
  expect(subject).toContain(vendor.businessName);
  const invitationId = /\/app\/invitations\/(\S+)/.exec(text!)![1];
  await colleague.must(colleague.post('/api/auth/organization/accept-invitation', { invitationId }));
  expect((await colleague.get('/vendor/profile')).data).toMatchObject({ id: vendor.id, memberCount: 2 });
});

test('mails that are queued within one millisecond keep their order', async () => {
  const { email: recipient, id: userId } = await app.user();
  const content = { kind: 'reinstated', businessName: 'A' } as const;
  const times = await app.db.transaction(async (tx) => {
    const first = await queueMail(tx, { recipient, userId, content });
    await tx.query(`UPDATE mail SET created_at = now() + interval '1 min' WHERE id = $1`, [first]);
    await queueMail(tx, { recipient, userId, content });
    return tx.query('SELECT id = $2 AS first FROM mail WHERE user_id = $1 ORDER BY created_at', [userId, first]);
  });
  expect(times).toEqual([{ first: true }, { first: false }]);
});

test.each([
  ['approved', 'suspended', true],
  ['approved', 'closing', false],
  ['closing', 'closing_cancelled', true],
  ['requirements_due', 'past_due', true],
  ['approved', 'change_accepted', false],
  ['changes_requested', 'applicant_reminder', false],
  ['change_proposed', 'closed', true],
  ['approved', 'a_kind_without_a_record', false],
])('whether a failed mail %s is replaced by a later %s: %s', async (kind, later, isReplaced) => {
  const { id, userId } = await app.apply();
  const insert = `INSERT INTO mail (application_id, user_id, recipient, content, state, next_handover_at, created_at)
    VALUES ($1, $2, 'a@example.com', $3, 'failed', NULL, now() + $4 * interval '1 s') RETURNING id`;
  const [earlier] = await app.db.query(insert, [id, userId, { kind }, 1]);
  await app.db.query(insert, [id, userId, { kind: later }, 2]);

  const [{ why }] = await app.db.query(`SELECT ${whyOutdated} AS why FROM mail m WHERE id = $1`, [earlier.id]);
  expect(why).toBe(isReplaced ? 'A later mail tells the present state.' : null);
});
