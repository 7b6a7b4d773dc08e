import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { specimenPng } from '../../cli/demo/specimens.js';
import { createClient } from '../../client/index.js';
import { queueMail } from '../../db/mail/mail.js';
import { business, useApp } from '../support/app.js';
import { password } from '../support/password.js';
import { judge, propose } from '../vendors/vendors.js';
import { inspect } from './accessibility.js';
import { useBrowser } from './page-driver.js';
import { publish } from './policy/publish.js';

const folder = mkdtempSync(join(tmpdir(), 'languages-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'logo'), specimenPng({ title: 'Logo' }));
writeFileSync(join(folder, 'it.json'), '{ "signIn.title": "Accedi", "mail.passwordReset.subject": "Nuova password" }');

const name = `Märkte "{x}" </script> $& <b>`;
const app = useApp({
  MARKETPLACE_NAME: name,
  BRAND_LOGO: join(folder, 'logo'),
  BRAND_COLOR: 'ff0',
  MAIL_FROM: 'vendors@marketplace.example',
  MAIL_REPLY_TO: 'help@marketplace.example',
  MESSAGES_DIR: folder,
  TIME_ZONE: 'Europe/Berlin',
});
const visit = useBrowser(app);

const answers = { country: 'DE', iban: 'DE89370400440532013000', goods: 'pots' };
const options = [
  { value: 'pots', label: { en: 'Pots', de: 'Töpfe', fr: 'Pots' } },
  { value: 'cups', label: { en: 'Cups', de: 'Tassen', fr: 'Tasses' } },
];
const policy = {
  requirements: [
    { key: 'country', type: 'country', label: { en: 'Country', de: 'Land', fr: 'Pays' } },
    { key: 'iban', type: 'iban', label: { en: 'Account', de: 'Konto', fr: 'Compte' } },
    { key: 'goods', type: 'choice', label: { en: 'Goods', de: 'Waren', fr: 'Produits' }, options },
  ],
  rules: [
    { name: 'abroad', when: "answers.country == 'NO'", then: 'reject', reason: { en: 'Too far.', es: 'Muy lejos.' } },
  ],
};

test('a German applicant applies and runs a shop in German, under the brand, while the console stays English', async () => {
  await publish(app, policy);
  const email = 'inhaberin@example.com';
  const user = await visit('/app/sign-in', undefined, { locale: 'de-AT' });
  const { page } = user;
  await user.fill({ 'E-Mail': email, Passwort: password });
  await user.click('Anmelden');
  await user.sees('E-Mail-Adresse und Passwort passen zu keinem Konto.');
  expect([await page.title(), await page.locator('html').getAttribute('lang')]).toEqual([`Anmelden · ${name}`, 'de']);
  expect(await page.locator('.brand img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await inspect(page, 'brand-sign-in')).toEqual([]);

  await user.click('Konto erstellen');
  await user.fill({ 'Ihr Name': 'Inhaberin', 'E-Mail': email, Passwort: password });
  await user.click('Konto erstellen');
  await user.isOn('Als Verkäufer bewerben');
  await user.fill({ Unternehmensname: 'Tonwerk', 'Geschäftliche E-Mail': email, Telefon: '1', Beschreibung: 'Ton.' });
  await user.click('Weiter');
  await user.field('Land').selectOption('Österreich');
  await user.fill({ Konto: 'DE8937' });
  await user.click('Weiter');
  await user.sees(
    /Die Länge stimmt nicht für eine IBAN \(Deutschland\)\. Nötig sind 22 Zeichen, nicht 6\..*Pflichtangabe/,
  );
  expect(await inspect(page, 'brand-form')).toEqual([]);

  await user.click('Sprache: Deutsch');
  await user.click('Français');
  await user.sees(/Étape 2 sur 3.*Autriche.*La longueur est incorrecte pour un IBAN \(Allemagne\)/);
  expect(await user.field('Compte').inputValue()).toBe('DE8937');
  await user.click('Langue\u00a0: Français');
  await user.click('Deutsch');
  await user.fill({ Konto: answers.iban });
  await user.field('Töpfe').check();
  await user.click('Weiter');
  await user.click('Antrag einreichen');
  await user.sees('Ihr Antrag wird geprüft');

  const [application] = await app.admin.must(app.admin.get('/admin/vendor/applications?search=tonwerk'));
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer, { locale: 'de' });
  await reviewer.sees(/Queue.*Business email.*Country.*Austria.*Pots/);
  expect(await reviewer.page.locator('html').getAttribute('lang')).toBe('en');
  expect(await inspect(reviewer.page, 'brand-console')).toEqual([]);
  await app.reviewer.must(app.reviewer.approve(application));

  const mail = await app.smtp.waitFor(email, /^Ihr Verkäuferantrag für Tonwerk wurde genehmigt$/);
  expect(mail.from!.value).toEqual([{ name, address: 'vendors@marketplace.example' }]);
  expect(mail.replyTo!.text).toBe('help@marketplace.example');
  expect(mail.text).toContain(name);
  expect(mail.html).toMatch(
    /lang="de".*<img src="data:image\/png.*&lt;\/script&gt;.*background:#ffff00;color:#000000/s,
  );

  const [vendor] = await app.admin.must(app.admin.get('/admin/vendors?search=tonwerk'));
  await app.reviewer.must(judge(app.reviewer, vendor, 'iban', 'request'));
  const { text } = await app.smtp.waitFor(email, /Angaben fällig/);
  expect(text).toMatch(
    /- Konto\n.*erneut angefordert\.\n +Please send it again\.\n +Fällig am \d+\. \S+ \d+ um \d\d:\d\d MES?Z\./,
  );
  await user.click('Shop öffnen');
  await user.sees(/Was fällig ist Konto Der Marktplatz hat diese Angabe erneut angefordert\. Frist: \d+\. \S+ \d{4}/);
  await user.click('Shop schließen …');
  expect(await inspect(page, 'brand-vendor')).toEqual([]);
});

test('a choice on the sign-in page goes to the account, its mail and its other browsers', async () => {
  const account = await app.user();
  const user = await visit('/app/sign-in');
  await user.click('Language: English');
  await user.click('Italiano');
  await user.isOn('Accedi');
  await user.click('Language: Italiano');
  await user.click('Español');
  await user.fill({ 'Correo electrónico': account.email, Contraseña: password });
  await user.click('Iniciar sesión');
  await user.isOn('Solicite ser vendedor');

  await publish(app, policy);
  await app.apply({ answers: { ...answers, country: 'NO' } }, account);
  expect((await app.smtp.waitFor(account.email, /rechazada/)).text).toContain('Muy lejos.');
  await (await visit('/app', account, { locale: 'de' })).sees('El motivo: Muy lejos.');
});

test('through the API, mail follows the browser that applied, then the choice, and an invitee gets their inviter’s', async () => {
  await publish(app, policy);
  const owner = await app.user();
  const { languages } = createClient({ baseUrl: app.url, token: owner.token });
  const application = await owner.must(
    owner.post('/vendor/applications', business({ answers }), { 'Accept-Language': 'fr-CA' }),
  );
  expect(await languages.mine()).toEqual({ language: 'fr', chosen: null, offered: ['en', 'de', 'fr', 'es', 'it'] });
  await app.reviewer.must(app.reviewer.approve(application));
  await app.smtp.waitFor(owner.email, /est approuvée/);

  await expect(languages.choose('nl')).rejects.toThrow('language: Must be one of: en, de, fr, es, it.');
  expect(await languages.choose('de-AT')).toMatchObject({ language: 'de', chosen: 'de' });
  await owner.post('/api/auth/session/refresh', {});
  await owner.must(propose(owner, { goods: 'cups' }));
  const { text } = await app.smtp.waitFor(owner.email, /Änderung vorgeschlagen/);
  expect(text).toMatch(/- Waren\n +Bisher: Töpfe\n +Vorgeschlagen: Tassen.*sofort help@marketplace\.example\./s);

  await owner.must(owner.post('/api/auth/organization/invite-member', { email: 'new@example.com', role: 'member' }));
  expect((await app.smtp.waitFor('new@example.com', /^Einladung/)).text).toContain('mit der Rolle Mitglied');

  const { email } = await app.user();
  await app.anonymous.post('/api/auth/request-password-reset', { email }, { 'Accept-Language': 'fr' });
  await app.smtp.waitFor(email, /^Réinitialisez/);

  await languages.choose('it');
  await app.anonymous.post('/api/auth/request-password-reset', { email: owner.email });
  expect((await app.smtp.waitFor(owner.email, /^Nuova password$/)).text).toContain('This link works once');
  await queueMail(app.db, {
    recipient: owner.email,
    content: { kind: 'closing', businessName: 'B', reason: 'R', closesAt: '2027-07-01T22:30:00.000Z' },
  });
  expect((await app.smtp.waitFor(owner.email, /will be closed/)).text).toContain('on 2027-07-02 at 00:30 GMT+2');
});

test('the first paint has the brand and the language, and the logo can run no script', async () => {
  const html = await (await fetch(`${app.url}/app/sign-in`, { headers: { 'Accept-Language': 'es' } })).text();
  expect(html).toMatch(/<html lang="es">.*<title>Märkte &quot;\{x\}&quot; &lt;\/script&gt; \$&amp; &lt;b&gt;</s);
  const logo = await fetch(app.url + /rel="icon" href="(.+?)"/.exec(html)![1]);
  expect(Buffer.from(await logo.arrayBuffer())).toEqual(readFileSync(join(folder, 'logo')));
  expect([logo.headers.get('Content-Type'), logo.headers.get('Content-Security-Policy')]).toEqual([
    'image/png',
    expect.stringContaining('sandbox'),
  ]);
  expect(await (await fetch(`${app.url}/docs`)).text()).toContain('API reference · Märkte');
});

test('a section is one step in every language, even where a requirement names it only in English', async () => {
  const requirements = [
    { key: 'iban', type: 'iban', label: 'Account', section: { en: 'Payout', de: 'Auszahlung' } },
    { key: 'bank', type: 'text', label: 'Bank', section: 'Payout' },
  ];
  await publish(app, { requirements });
  const user = await visit('/app/apply', await app.user(), { locale: 'de' });
  await user.sees(/Auszahlung.*Schritt 1 von 3/);
});
