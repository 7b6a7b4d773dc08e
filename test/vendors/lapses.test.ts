import { beforeAll, describe, expect, test } from '@jest/globals';
import { workflowIdOf } from '../../workflows/ids.js';
import { licenceOf, policy, publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import {
  becomes,
  dayIn,
  historyOf,
  join,
  judge,
  otherIban,
  propose,
  read,
  requirementOf,
  verifiedVendor,
} from './vendors.js';

const app = useApp();
const runOf = ({ id }) => app.temporal.workflow.getHandle(workflowIdOf('vendor', id));
const act = ({ id }, action: string, body?: object) => app.admin.post(`/admin/vendors/${id}/${action}`, body);

describe('with a deadline that passes at once', () => {
  beforeAll(() => publish(app, { ...policy, vendors: { grace: 0, onLapse: 'suspend', closingNotice: '1s' } }));
  const lapse = async (vendor) => (await judge(app.reviewer, vendor, 'iban', 'request')).data;
  const suspend = (vendor) => app.admin.must(act(vendor, 'suspend', { reason: 'Under investigation.' }));
  async function cure(vendor) {
    expect((await propose(vendor.owner, { iban: otherIban })).data).toMatchObject({
      status: 'suspended',
      standing: 'past_due',
    });
    return (await judge(app.reviewer, vendor, 'iban', 'accept')).data;
  }

  test('a suspension gives the facts, leaves the vendor its requirements, and ends once all is accepted', async () => {
    const vendor = await verifiedVendor(app);
    await judge(app.reviewer, vendor, 'vatId', 'request');
    expect(await lapse(vendor)).toMatchObject({
      suspendedForLapse: true,
      suspensionReason: expect.stringMatching(/^"VAT number" was due by \d{4}-.*\n"Payout account"/),
    });
    expect((await vendor.owner.get('/vendor/profile')).statusCode).toBe(403);

    expect(await cure(vendor)).toMatchObject({
      status: 'suspended',
      suspensionReason: expect.stringMatching(/^"VAT number"[^\n]*$/),
    });
    expect((await judge(app.reviewer, vendor, 'vatId', 'waive')).data).toMatchObject({
      status: 'active',
      standing: 'good',
      suspensionReason: null,
    });
  });

  test.each([
    ['first', [suspend, lapse]],
    ['second', [lapse, suspend]],
  ])('a cure does not end a suspension that staff made %s', async (_, steps) => {
    const vendor = await verifiedVendor(app);
    for (const step of steps) await step(vendor);

    expect(await cure(vendor)).toMatchObject({
      status: 'suspended',
      suspensionReason: 'Under investigation.',
      standing: 'good',
    });
    expect(await historyOf(app, vendor)).not.toContain('reinstated');
    expect((await vendor.owner.post('/vendor/close')).statusCode).toBe(403);
    expect((await act(vendor, 'reinstate')).data.status).toBe('active');
  });

  test('an owner closes at once, also after a lapse, and the slug stays taken', async () => {
    const vendor = await verifiedVendor(app);
    const member = await join(app, vendor, 'member');
    await lapse(vendor);
    await propose(vendor.owner, { iban: otherIban });

    expect((await vendor.owner.post('/vendor/close')).data).toMatchObject({
      status: 'closed',
      proposedAt: null,
      deadline: null,
    });

    for (const path of ['/vendor/profile', '/vendor/requirements'])
      expect((await vendor.owner.get(path)).message).toBe('This vendor is closed.');
    expect((await member.get('/vendor/memberships')).data).toMatchObject([{ status: 'closed' }]);
    expect(
      (await vendor.owner.post('/api/auth/organization/invite-member', { email: 'a@example.com', role: 'member' })).data
        .code,
    ).toBe('VENDOR_CLOSED');
    for (const action of ['suspend', 'reinstate', 'close', 'requirements/iban/request'])
      expect((await act(vendor, action, { reason: 'x', message: 'x' })).statusCode).toBe(409);
    expect((await member.get(`/vendor/slugs/${vendor.slug}`)).data.available).toBe(false);
  });

  test('staff close after the notice, and its run then ends', async () => {
    const vendor = await verifiedVendor(app);
    expect((await act(vendor, 'close', { reason: 'No sales in years.' })).data).toMatchObject({
      status: 'active',
      closesAt: expect.any(String),
    });

    expect(await becomes(app, vendor, { status: 'closed' })).toMatchObject({
      closesAt: null,
      closingReason: 'No sales in years.',
    });
    for (const subject of [/will be closed/, /is closed/])
      expect((await app.smtp.waitFor(vendor.owner.email, subject)).text).toContain('No sales in years.');
    await runOf(vendor).result();
    expect(await app.count('vendor_deadline WHERE id = $1', [vendor.id])).toBe(0);
  });
});

describe('with the default terms', () => {
  beforeAll(() => publish(app, policy));
  const says = (vendor, text: string) =>
    eventually(async () =>
      (await runOf(vendor).query<any>('__temporal_workflow_metadata')).currentDetails.includes(text),
    );

  test('a vendor has a run only while it has a deadline, and the run says which', async () => {
    const vendor = await verifiedVendor(app);
    expect((await read(app, vendor)).expiresAt).toBeNull();
    await expect(runOf(vendor).describe()).rejects.toThrow('not found');

    await act(vendor, 'close', { reason: 'Leaving.' });
    await says(vendor, `Waiting until **${dayIn(30)}`);
    await says(vendor, 'Close the vendor');
    expect((await act(vendor, 'close', { reason: 'Again.' })).statusCode).toBe(409);

    expect((await app.admin.delete(`/admin/vendors/${vendor.id}/close`)).data).toMatchObject({
      closesAt: null,
      closingReason: null,
    });
    await runOf(vendor).result();
    expect((await app.admin.delete(`/admin/vendors/${vendor.id}/close`)).statusCode).toBe(409);
  });

  test('a document that expires soon is due as soon as it is accepted, and is listed by its expiry', async () => {
    const vendor = await verifiedVendor(app);
    await propose(vendor.owner, { licence: { ...(await licenceOf(vendor.owner)), expiresOn: dayIn(10) } });
    const { data } = await judge(app.reviewer, vendor, 'licence', 'accept');

    expect(requirementOf(data, 'licence')).toMatchObject({ state: 'due', deadline: `${dayIn(25)}T00:00:00.000Z` });
    expect((await app.smtp.waitFor(vendor.owner.email, /Action needed/)).text).toContain(`valid until ${dayIn(10)}`);
    const filter = JSON.stringify({ field: 'expiresAt', operator: 'lte', value: dayIn(30) });
    const soon = await app.admin.get(`/admin/vendors?filters[]=${filter}&sortBy=expiresAt&standing=action_needed`);
    expect(soon.data).toMatchObject([{ id: vendor.id }]);
  });
});
