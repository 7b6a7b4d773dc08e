import { expect, test } from '@jest/globals';
import { createClient } from '../../../client/index.js';
import { useApp } from '../../support/app.js';
import { password } from '../../support/password.js';
import { useBrowser } from '../page-driver.js';
import { publish } from '../policy/publish.js';

const app = useApp();
const visit = useBrowser(app);
const german = { locale: 'de' };

test('signing up with a blank or overlong name, or an invisible character in the address', async () => {
  const user = await visit('/app/sign-up', undefined, german);
  for (const [name, email, refusal] of [
    [' ', 'neu@example.com', 'Pflichtangabe.'],
    ['n'.repeat(256), 'neu@example.com', 'Höchstens 255 Zeichen sind erlaubt, nicht 256.'],
    ['Neu', 'n\u200beu@example.com', 'Enthält das unsichtbare Zeichen U+200B.'],
  ]) {
    await user.fill({ 'Ihr Name': name, 'E-Mail': email, Passwort: password });
    await user.click('Konto erstellen');
    await user.sees(refusal);
  }
  const blank = { name: ' ', email: 'a@example.com', password };
  expect((await app.anonymous.post('/api/auth/sign-up/email', blank)).data).toMatchObject({
    message: 'name must not be blank.',
    errors: [{ path: ['name'], messageParts: [{ key: 'server.required' }] }],
  });
});

test("a draft's NUL and overlong text", async () => {
  await publish(app, { requirements: [{ key: 'story', type: 'text', multiline: true, label: 'Story' }] });
  const user = await visit('/app/apply', await app.user(), german);
  await user.fill({ Beschreibung: 'x'.repeat(10_001) });
  await user.sees('Ein Entwurf speichert hier höchstens 10.000 Zeichen.');
  await user.fill({ Beschreibung: 'a\0b', Unternehmensname: 'Tonwerk' });
  await user.sees('Das Steuerzeichen NUL ist nicht erlaubt.');
  await user.fill({ Beschreibung: 'Ton.', 'Geschäftliche E-Mail': 'ton@example.com', Telefon: '1' });
  await user.click('Weiter');
  await user.fill({ Story: 'x'.repeat(140_000) });
  await user.sees('Insgesamt sind höchstens 128 KiB erlaubt.');
  await user.fill({ Story: 'x'.repeat(1_100_000) });
  await user.sees('Die gesendeten Daten überschreiten die Grenze');
});

test('an invitation that is cancelled while its page is open', async () => {
  await publish(app, {});
  const [owner, invitee] = [await app.user(), await app.user()];
  await app.reviewer.must(app.reviewer.approve(await app.apply({}, owner)));
  await owner.post('/api/auth/session/refresh', {});
  await owner.must(owner.post('/api/auth/organization/invite-member', { email: invitee.email, role: 'member' }));
  const [{ id }] = await app.db.query('SELECT id FROM invitation WHERE email = $1', [invitee.email]);
  const user = await visit(`/app/invitations/${id}`, invitee, german);
  await user.sees('Einladung annehmen');
  await owner.must(owner.post('/api/auth/organization/cancel-invitation', { invitationId: id }));
  await user.click('Einladung annehmen');
  await user.sees('Diese Einladung wurde verwendet, ersetzt oder widerrufen');
});

test('the sentences that a rejected answer and Request changes fill in, on the page and in the mail', async () => {
  await publish(app, { requirements: [{ key: 'story', type: 'text', label: 'Story' }] });
  const applicant = await app.user();
  await createClient({ baseUrl: app.url, token: applicant.token }).languages.choose('de');
  const application = await app.apply({ answers: { story: 'Kurz.' } }, applicant);
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.click('Reject Story');
  await reviewer.click('Reject answer');
  await reviewer.click('Request changes');
  await reviewer.click('Send back');

  const request = 'Bitte bearbeiten Sie die hier aufgeführten Punkte.';
  const problem = 'Das passt nicht zu Ihren anderen Angaben. Bitte prüfen Sie es.';
  const { text } = await app.smtp.waitFor(applicant.email, /Änderungen|geändert/);
  const status = await visit('/app/application', applicant, german);
  for (const translated of [request, problem]) {
    expect(text).toContain(translated);
    await status.sees(translated);
  }
  await (await visit('/app/apply', applicant, german)).sees(request);
});

test("Better-Auth's refusals of a banned user, and of members whose team has changed under their page", async () => {
  await publish(app, {});
  const [owner, other] = [await app.user(), await app.user()];
  const team = (user, route, body) => user.must(user.post(`/api/auth/organization/${route}`, body));
  await app.reviewer.must(app.reviewer.approve(await app.apply({}, owner)));
  await owner.post('/api/auth/session/refresh', {});
  await team(owner, 'invite-member', { email: 'offen@example.com', role: 'member' });
  const [member] = await app.db.query(
    `INSERT INTO member (id, "organizationId", "userId", role, "createdAt")
     SELECT gen_random_uuid(), "organizationId", $2, 'owner', now() FROM member WHERE "userId" = $1 RETURNING id`,
    [owner.id, other.id],
  );
  await other.post('/api/auth/session/refresh', {});

  const demoted = await visit('/app/vendor', other, german);
  const lastOwner = await visit('/app/vendor', owner, german);
  await demoted.click('Einladen');
  await demoted.fill({ 'E-Mail': 'neu@example.com' });
  await lastOwner.click('Verlassen');
  await team(owner, 'update-member-role', { memberId: member.id, role: 'member' });
  await demoted.click('Einladung senden');
  await demoted.sees('Ihre Rolle erlaubt das nicht mehr.');
  await lastOwner.click('Shop verlassen');
  await lastOwner.sees('Ein Shop braucht einen Inhaber.');

  await team(owner, 'update-member-role', { memberId: member.id, role: 'admin' });
  const removed = await visit('/app/vendor', other, german);
  await removed.page.route('**/cancel-invitation', async (request) => {
    await team(owner, 'remove-member', { memberIdOrEmail: member.id });
    await request.continue();
  });
  await removed.click('Widerrufen');
  await removed.sees('Das Team hat sich inzwischen geändert.');

  await app.db.query('UPDATE "user" SET banned = true WHERE id = $1', [other.id]);
  const banned = await visit('/app/sign-in', undefined, german);
  await banned.fill({ 'E-Mail': other.email, Passwort: password });
  await banned.click('Anmelden');
  await banned.sees('Dieses Konto ist gesperrt.');
});
