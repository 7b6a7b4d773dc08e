import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { inspect, sizes } from './accessibility.js';
import { mailedLink, useBrowser, type PageDriver } from './page-driver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true', TEMPORAL_UI_URL: 'https://temporal.example' });
const visit = useBrowser(app);

const long = {
  businessName: `Long${'name'.repeat(25)} <img src=x onerror=alert(1)>`,
  slug: 'slug'.repeat(25),
  businessEmail: `${'mail'.repeat(15)}@example.com`,
  businessDescription: `${'word'.repeat(40)}\nA second line.`,
};
const rightToLeft = {
  businessName: 'مخبز الياسمين (2)',
  businessDescription: 'خبز وحلويات طازجة كل يوم.\nFresh daily.',
};

async function addSamples() {
  const { reviewer, admin } = app;
  const superAdmin = await app.user('superAdmin');
  const webhook = await superAdmin.must(
    superAdmin.post('/admin/webhooks', { url: `${app.url}/${'hook'.repeat(20)}`, events: ['vendor.suspended'] }),
  );
  await superAdmin.must(superAdmin.post('/admin/api-keys', { name: 'CRM', role: 'viewer' }));
  await superAdmin.must(superAdmin.post('/admin/staff/invitations', { email: long.businessEmail, roles: ['viewer'] }));

  const vendor = await app.vendor(long);
  const suspended = await app.apply(rightToLeft, vendor.owner);
  await reviewer.approve(suspended);
  await admin.post(`/admin/vendors/${(await admin.read(suspended)).vendorId}/suspend`, {
    reason: 'Orders never shipped.',
  });

  const sentBack = await app.apply(rightToLeft);
  await reviewer.requestChanges(sentBack);
  const invitation = await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/invite-member', {
      email: sentBack.applicant.email,
      role: 'admin',
      organizationId: vendor.id,
    }),
  );

  const rejected = await app.apply();
  app.smtp.refusals.set(rejected.applicant.email, 550);
  await reviewer.reject(rejected);
  const amended = await app.apply({}, rejected.applicant);
  await reviewer.requestChanges(amended);
  await amended.applicant.amend(amended, long);
  await reviewer.claim(amended);
  await reviewer.note(amended, 'Asked for their trade registration.');
  const waiting = await app.apply({ businessName: 'Fern & Pot' });
  const refused = await app.apply();
  await reviewer.reject(refused);
  const staffInvitation = (await mailedLink(app, long.businessEmail, /staff/)).split('/app')[1];
  return { staffInvitation, superAdmin, webhook, vendor, suspended, sentBack, invitation, amended, waiting, refused };
}

let samples: Awaited<ReturnType<typeof addSamples>>;
beforeAll(async () => void (samples = await addSamples()));

/** A name, an address under /app or a control to click, and what shows once the view is ready. */
type View = [name: string, way: string, ready: string | RegExp];

async function faultsOf(visitor: PageDriver, views: View[]) {
  const faults = [];
  for (const [name, way, ready] of views) {
    await (way.startsWith('/') ? visitor.page.goto(`/app${way}`) : visitor.click(way));
    await visitor.sees(ready);
    faults.push(...(await inspect(visitor.page, name)));
  }
  return faults;
}

const tours: Record<string, () => [user: { token: string } | undefined, views: View[]]> = {
  'a visitor': () => [
    undefined,
    [
      ['sign-in', '/sign-in', 'Forgot your password?'],
      ['sign-up', 'Create an account', 'Your name'],
      ['forgot-password', '/forgot-password', 'Send the link'],
      ['reset-password', '/reset-password?token=any', 'Change password'],
      ['reset-expired', '/reset-password?error=INVALID_TOKEN', 'no longer works'],
      ['verify-email', '/verify-email?token=any', 'Sign in first'],
      ['staff-invitation', samples.staffInvitation, 'Accept invitation'],
      ['verified', '/verified', 'is verified'],
    ],
  ],
  'an applicant': () => [
    samples.sentBack.applicant,
    [
      ['status-sent-back', '/application', 'Please say more'],
      ['amend', 'Amend application', 'This address is free'],
      ['invitation', `/invitations/${samples.invitation.id}`, 'Accept invitation'],
      ['not-found', '/nowhere', 'no page at this address'],
    ],
  ],
  'an applicant who waits': () => [samples.waiting.applicant, [['status-waiting', '/application', 'with a reviewer']]],
  'a rejected applicant': () => [
    samples.refused.applicant,
    [
      ['status-rejected', '/application', 'Apply again'],
      ['no-access', '/review', 'cannot open this page'],
    ],
  ],
  'a vendor': () => [
    samples.vendor.owner,
    [
      ['status-approved', '/application', 'Earlier applications'],
      ['apply', 'Apply for another', 'Submit application'],
      ['apply-errors', 'Submit application', 'Required.'],
      ['vendor-suspended', `/vendor?slug=${samples.suspended.slug}`, 'Owner'],
      ['vendor', `/vendor?slug=${long.slug}`, /A second line.*Invited/],
      ['vendor-invite', 'Invite', 'Send invitation'],
    ],
  ],
  'a reviewer': () => [
    app.admin,
    [
      ['queue', '/review?tab=all', 'Fern & Pot'],
      ['shortcuts', 'Keyboard shortcuts', 'Select the row'],
      ['queue-empty', '/review?tab=overdue', 'Nothing is overdue'],
      ['application', `/review/${samples.amended.id}`, /\(rejected\).*Open the run in Temporal.*Failed/],
      ['application-slug-taken', 'Approve', 'The slug is taken'],
      ['directory', '/vendors', long.slug],
      ['directory-vendor', `/vendors/${samples.vendor.id}`, /Members.*Disclosure.*approved it/],
      ['overview', '/overview', 'Decisions a day'],
      ['policy-none', '/policy', 'This policy asks nothing'],
      ['unsent-mail', '/mail', 'Failed'],
    ],
  ],
  'a super admin': () => [
    samples.superAdmin,
    [
      ['staff', '/staff', 'Change roles'],
      ['staff-add', 'Add staff', 'once they accept'],
      ['api-keys', '/api-keys', 'Revoke'],
      ['webhooks', '/webhooks', 'Vendor suspended'],
      ['webhook', `/webhooks/${samples.webhook.id}`, 'attempt'],
    ],
  ],
};

test.each(Object.keys(tours))(
  'no page of %s has a serious axe fault, or at 375 px a small control or sideways scrolling',
  async (audience) => {
    const [user, views] = tours[audience]();
    expect(await faultsOf(await visit('/healthz', user), views)).toEqual([]);
  },
);

test('nor has a bulk decision, or the menu of a narrow console', async () => {
  const { businessName, slug } = await app.apply();
  const reviewer = await visit(`/app/review?search=${slug}`, app.reviewer);
  await reviewer.field(`Select ${businessName}`).check();
  expect(await inspect(reviewer.page, 'bulk-selection')).toEqual([]);
  await reviewer.click('Approve');
  await reviewer.click('Approve 1 application');
  await reviewer.isAsked('Results');
  expect(await inspect(reviewer.page, 'bulk-results')).toEqual([]);
  await reviewer.click('Done');

  await reviewer.page.setViewportSize(sizes.narrow);
  await reviewer.click('Open the menu');
  await reviewer.isAsked('Unsent mail');
  expect(await inspect(reviewer.page, 'menu')).toEqual([]);
});

async function scriptsLoaded({ page }: PageDriver) {
  const entries = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.toJSON()));
  const scripts = entries.filter(({ name }) => name.endsWith('.js'));
  return {
    names: scripts.map(({ name }) => name).join(),
    bytes: scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  };
}

test("an applicant's first load is under 250 kB of script, with nothing of the console", async () => {
  const user = await visit('/app', await app.user());
  await user.isOn('Apply to become a vendor');
  const { names, bytes } = await scriptsLoaded(user);
  expect(names).not.toMatch(/console|reviewing|charts|policy|pdf|hei[cf]/);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(250_000);
});

test('the charts load only when the overview is opened', async () => {
  const reviewer = await visit('/app', app.reviewer);
  await reviewer.sees('Fern & Pot');
  expect((await scriptsLoaded(reviewer)).names).not.toMatch(/charts/);
  await reviewer.click('Overview');
  await reviewer.sees('Decisions a day');
  expect((await scriptsLoaded(reviewer)).names).toMatch(/charts/);
});

test('a worker may compile WebAssembly, and the page may not', async () => {
  const worker = readdirSync(new URL('../../dist/web/assets', import.meta.url)).find((name) => /^heic.*js$/.test(name));
  const policyOf = async (path: string) => (await fetch(app.url + path)).headers.get('Content-Security-Policy');
  expect(await policyOf(`/app/assets/${worker}`)).toContain("'wasm-unsafe-eval'");
  expect(await policyOf('/app')).toContain("script-src 'self';");
});

test.each(['br', 'gzip', 'identity'])('a script is served as %s to a client that takes only that', async (encoding) => {
  const address = /src="(.+?)"/.exec(await (await fetch(`${app.url}/app`)).text())![1];
  const answer = await fetch(app.url + address, { headers: { 'Accept-Encoding': encoding } });
  expect(answer.headers.get('Content-Encoding') ?? 'identity').toBe(encoding);
  expect(answer.headers.get('Cache-Control')).toContain('immutable');
  expect(await answer.text()).toContain('Vendor onboarding');
  expect((await fetch(`${app.url}/app/assets/gone.js`, { headers: { 'Accept-Encoding': encoding } })).status).toBe(404);
});
