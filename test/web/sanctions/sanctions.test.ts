import { expect, test } from '@jest/globals';
import { vendorWhere } from '../../checks/checked.js';
import { publish } from '../../policy/marketplace.js';
import {
  decide,
  entry,
  hitsOf,
  load,
  loadAndScreen,
  newName,
  ownedBy,
  requirements,
  screenAgainst,
  screenedApplication,
  screenedVendor,
  screeningOn,
} from '../../sanctions/screened.js';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { propose } from '../../vendors/vendors.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, useBrowser } from '../page-driver.js';

const app = useApp();
const visit = useBrowser(app);

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);
const buttonFor = (action: string, { name }: { name: string }) => `${action} the hit ${name} for ${name}`;

const listed = entry('Orvan Teskeliev', {
  id: 'X-104',
  aliases: [
    { name: 'Orvan Teskelli', isWeak: false },
    { name: 'اورفان تسكلييف', isWeak: false },
    { name: '<b>The Tailor</b>', isWeak: true },
    ...['Teskeliev'.repeat(12), newName(), newName()].map((name) => ({ name, isWeak: false })),
  ],
  births: [
    { from: '1968-03-01', to: '1968-03-31' },
    { from: '1970-01-01', to: '1972-12-31', isApproximate: true },
  ],
  nationalities: ['Examplestan'],
  programmes: ['SAMPLE-1'],
});

// This one comes first, since it begins with an installation that has no list.
test('the lists are searched, and a stale or missing one is announced, but not where nothing is screened', async () => {
  const viewer = await visit('/app/sanctions', await app.user('viewer'));
  await viewer.sees(/No seller is shown a hit\. Hits Search Lists .*Sanctions screening is not set up/);
  await viewer.click('Search');
  await viewer.fill({ Name: 'Orvan Teskelli', Born: '14.3.1968' });
  await viewer.press('Enter');
  await viewer.sees('Must be a day, a month or a year');
  await viewer.fill({ Born: '1968' });
  await viewer.press('Enter');
  await viewer.sees('No sanctions list is loaded, so nothing was searched.');

  await load(app, 'un', [listed]);
  await app.db.query(`UPDATE sanctions_version SET checked_at = now() - interval '4 days'`);
  await publish(app, { requirements, checks: [screeningOn('un', 'eu')] });
  await viewer.click('Search the lists');
  await viewer.sees(
    /1 hit .*UN, entry X-104 .*An alias of Orvan Teskeliev .*1968 Mar 1968 about 1970 to 1972 .*<b>The Tailor<\/b> Weak/,
  );
  expect(viewer.page.url()).toBe(`${app.url}/app/sanctions/search`);
  await look(viewer, 'sanctions-search');

  const waiting = await app.apply({ answers: {} });
  await viewer.page.getByRole('link', { name: /^Queue/ }).click();
  await viewer.sees(/Nobody is screened against the list EU.* No update of the list UN/);
  await viewer.click(waiting.businessName);
  await viewer.sees('It waits for the list EU');
  await viewer.page.goBack();
  await viewer.click('Show the lists');
  await viewer.sees(/EU No version is loaded\. Missing UN Version 1 · 1 entry .*Stale/);
  await look(viewer, 'sanctions-lists');
  await app.reviewer.must(app.reviewer.reject(waiting));
});

test('the second of two reviewers is refused, keeps their reason, and overturns the first only knowingly', async () => {
  await screenAgainst(app, [listed], { rules: [{ name: 'any', when: 'true', then: 'approve' }] });
  const application = await screenedApplication(app, { owners: [{ name: listed.name, born: '1968-03-14' }] });
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.click('Reveal the party of the hit Orvan Teskeliev');
  await reviewer.sees(/Born Mar 14, 1968 Mar 1968 .*Show all 6 aliases.* Failed 1 open hit .*, version 1\. Ask again/);
  await look(reviewer, 'sanctions-hit');
  await reviewer.click(buttonFor('Dismiss', listed));
  await reviewer.isAsked(/last hit, so the check “Sanctions lists” passes.* A rule may then approve the application/);
  await reviewer.fill({ Reason: 'Another passport.' });

  await app.admin.must(decide(app.admin, (await hitsOf(app, application))[0], 'confirm'));
  await reviewer.click('Dismiss hit');
  await reviewer.isAsked('Your decision was not saved This hit is already confirmed, by admin.');
  await reviewer.click('Cancel');
  await reviewer.sees('admin confirmed it just now Compared with the passport.');
  await reviewer.click(buttonFor('Dismiss', listed));
  await reviewer.isAsked(/This overturns the decision of admin.* A rule may/);
  await look(reviewer, 'sanctions-dismissal');
  await reviewer.control('Dismiss hit').dblclick();
  await reviewer.sees(
    /dismissed the sanctions hit “Orvan Teskeliev” just now List \w+, entry X-104 Another passport\./,
  );
  const timeline = await app.reviewer.timeline(application);
  expect(timeline.filter(({ type }) => type.endsWith('hit_dismissed'))).toHaveLength(1);
});

test("a held vendor's hit is confirmed through an ended session, its release warns, and a viewer only reads", async () => {
  const [other, owner] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [other]);
  const vendor = await screenedVendor(app, ownedBy(owner.name));
  await loadNext([other, owner]);
  await loadAndScreen(app, loadNext.list, [other, entry()]);

  const viewer = await visit('/app/sanctions', await app.user('viewer'));
  await viewer.sees(/Hits 1 open .*No longer on the list Open/);
  expect(await viewer.page.getByRole('button', { name: /Dismiss|Confirm|Reveal/ }).count()).toBe(0);

  const account = await app.user('admin');
  const admin = await visit('/app/sanctions', account);
  await admin.control(vendor.businessName).waitFor();
  await look(admin, 'sanctions-hits');
  await admin.click(vendor.businessName);
  await admin.sees(/version 2\. Later versions up to 3 brought no new hit/);
  await admin.click(buttonFor('Confirm', owner));
  await admin.isAsked(/stays failed.* The vendor stays on hold\..* suspends nobody/);
  await admin.fill({ Reason: 'The same passport.' });
  await admin.page.route(
    '**/confirm',
    (route) => app.db.query('DELETE FROM session WHERE "userId" = $1', [account.id]).then(() => route.continue()),
    { times: 1 },
  );
  await admin.click('Confirm hit');
  await admin.signIn(account.email);
  await admin.isAsked('Your session had ended');
  await admin.click('Confirm hit');
  await admin.sees('confirmed it just now The same passport.');
  await admin.click('Release');
  await admin.isAsked('It has 1 confirmed hit on a sanctions list');
});

test('a hit on a proposal holds nobody, and once outdated still keeps a rule from accepting', async () => {
  await screenAgainst(app, [listed], { proposalRules: [{ name: 'any', when: 'true', then: 'accept' }] });
  const vendor = await screenedVendor(app, {});
  await vendor.owner.must(propose(vendor.owner, ownedBy(listed.name)));
  await vendorWhere(app, vendor, ({ checkState, proposedChecks }) => checkState === 'passed' && proposedChecks[0].hits);
  const reviewer = await visit(`/app/vendors/${vendor.id}`, app.reviewer);
  await reviewer.sees('Only proposed Open');
  await reviewer.click(buttonFor('Confirm', listed));
  await reviewer.isAsked(/of the proposal stays failed\. .*not put on hold unless someone accepts the proposal/);

  await vendor.owner.must(propose(vendor.owner, ownedBy(newName())));
  await vendorWhere(app, vendor, ({ proposedChecks }) => proposedChecks[0].state === 'passed');
  await reviewer.page.reload();
  await reviewer.sees(/Outdated .*No check rests on this hit now/);
  await reviewer.click('Accept Owners');
  await reviewer.isAsked('It has 1 outdated hit on a sanctions list Accepting dismisses no hit');
  await reviewer.click('Cancel');
  await reviewer.click(buttonFor('Dismiss', listed));
  await reviewer.isAsked('No check rests on this hit any more, so none changes. A rule may then accept the proposal');
});

test("an application shows the hit on its applicant's earlier one, whose dismissal lets a rule approve", async () => {
  await screenAgainst(app, [listed], { rules: [{ name: 'any', when: 'true', then: 'approve' }] });
  const { applicant, ...first } = await screenedApplication(app, ownedBy(listed.name));
  await applicant.must(applicant.withdraw(first));
  const second = await app.apply({ answers: {} }, applicant);
  const reviewer = await visit(`/app/review/${second.id}`, app.reviewer);
  await reviewer.sees(`hits on this applicant’s other applications ${first.businessName}`);
  await reviewer.click(buttonFor('Dismiss', listed));
  await reviewer.isAsked('a rule may then approve that at once');
  await reviewer.fill({ Reason: 'A namesake.' });
  await reviewer.click('Dismiss hit');
  await eventually(async () => (await app.reviewer.read(second)).status === 'approved');
});

test('bulk approval says beforehand that it leaves out a hit, and a single approval warns of it', async () => {
  const namesakes = Array.from({ length: 101 }, () => entry('Ilmar Vondrecht'));
  await screenAgainst(app, namesakes);
  const [hit, clean] = [await screenedApplication(app, ownedBy('Ilmar Vondrecht')), await screenedApplication(app, {})];
  const reviewer = await visit('/app/review', app.reviewer);
  for (const { businessName } of [hit, clean]) await reviewer.field(`Select ${businessName}`).check();
  await reviewer.click('Approve');
  await reviewer.isAsked(`screening has not cleared them ${hit.businessName} It has a sanctions hit`);
  await reviewer.click('Approve 1 application');
  await reviewer.isAsked('Of 2 selected: 1 left out, 1 approved.');
  await reviewer.click(hit.businessName);
  await reviewer.sees('Show 96 more (96 not dismissed)');
  await reviewer.click('Approve');
  await reviewer.isAsked('Before you approve It has a sanctions hit that nobody has dismissed.');
});
