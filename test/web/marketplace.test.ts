import { afterAll, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { startOidcProvider } from '../support/oidc-provider.js';
import { password } from '../support/password.js';
import { enrol } from '../support/two-factor.js';
import { inspect } from './accessibility.js';
import { type PageDriver, useBrowser } from './page-driver.js';

const provider = await startOidcProvider();
afterAll(provider.stop);
const app = useApp({
  ...provider.env,
  MARKETPLACE_NAME: 'Töpfermarkt',
  BRAND_COLOR: '#9a3412',
  MAIL_FROM: 'vendors@marketplace.example',
  REQUIRE_STAFF_2FA: 'on',
  REQUIRE_VERIFIED_EMAIL: 'on',
});
const visit = useBrowser(app, [provider.url]);

const passesAxe = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);

test('a German applicant comes through the provider, and a reviewer with a second factor approves', async () => {
  const { email, login } = provider.person();
  const seller = await visit('/app', undefined, { locale: 'de-DE' });
  await seller.isOn('Anmelden');
  await passesAxe(seller, 'marketplace-sign-in');
  await seller.click('Weiter mit Töpfermarkt');
  await seller.fill({ Login: login });
  await seller.click('Allow');
  await seller.isOn('Als Verkäufer bewerben');
  await seller.fill({ Unternehmensname: 'Tonwerk', 'Geschäftliche E-Mail': email, Telefon: '1', Beschreibung: 'Ton.' });
  await passesAxe(seller, 'marketplace-form');
  await seller.click('Antrag einreichen');
  await seller.sees('Ihr Antrag wird geprüft');
  await passesAxe(seller, 'marketplace-waiting');

  const { nextCode } = await enrol(app.url, { authorization: `Bearer ${app.reviewer.token}` }, password);
  const reviewer = await visit('/app/review');
  await reviewer.signIn(app.reviewer.email);
  await reviewer.fill({ Code: nextCode() });
  await reviewer.click('Sign in');
  await reviewer.click('Tonwerk');
  await reviewer.isOn('Tonwerk');
  await passesAxe(reviewer, 'marketplace-review');
  await reviewer.click('Approve');
  await reviewer.isAsked(/Tonwerk/);
  await reviewer.click('Approve');

  const mail = await app.smtp.waitFor(email, /^Ihr Verkäuferantrag für Tonwerk wurde genehmigt$/);
  expect(mail.from!.value).toEqual([{ name: 'Töpfermarkt', address: 'vendors@marketplace.example' }]);
  await seller.click('Shop öffnen');
  await seller.isOn('Tonwerk');
  await passesAxe(seller, 'marketplace-shop');
});
