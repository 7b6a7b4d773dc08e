import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { join } from '../vendors/vendors.js';

const app = useApp();

test('suspension closes the vendor routes at once and mails each owner, and reinstating opens them', async () => {
  const { admin, smtp } = app;
  const vendor = await app.vendor();
  const [coOwner, member] = [await join(app, vendor, 'owner'), await join(app, vendor, 'member')];
  const act = (action: string) => admin.post(`/admin/vendors/${vendor.id}/${action}`, { reason: 'Unshipped orders.' });

  expect(await act('reinstate')).toMatchObject({ statusCode: 409, message: 'This vendor is already active.' });
  expect((await act('suspend')).data).toMatchObject({ status: 'suspended', suspensionReason: 'Unshipped orders.' });
  expect(await act('suspend')).toMatchObject({ statusCode: 409, message: 'This vendor is already suspended.' });
  expect(await member.get('/vendor/profile')).toMatchObject({
    statusCode: 403,
    message: expect.stringContaining('Unshipped orders.'),
  });
  expect((await vendor.owner.patch('/vendor/profile', { businessPhone: '1' })).statusCode).toBe(403);
  expect((await member.get('/vendor/memberships')).data).toMatchObject([{ vendorId: vendor.id, status: 'suspended' }]);
  expect((await admin.get('/admin/vendors?status=suspended')).data).toMatchObject([{ id: vendor.id, memberCount: 3 }]);
  for (const { email } of [vendor.owner, coOwner])
    expect((await smtp.waitFor(email, /suspended/)).text).toContain('Unshipped orders.');

  expect((await act('reinstate')).data).toMatchObject({ status: 'active', suspensionReason: null });
  expect((await member.get('/vendor/profile')).statusCode).toBe(200);
  await smtp.waitFor(vendor.owner.email, /reinstated/);
  expect(await app.count(`mail WHERE recipient = $1 AND content ->> 'kind' <> 'invitation'`, [member.email])).toBe(0);
});

test.each([
  ['suspend', 'POST', 'reinstate', 'vendor.reinstated'],
  ['close', 'DELETE', 'close', 'vendor.closing_cancelled'],
])('the reason for undoing %s is kept, and may be left out', async (action, method, undoing, type) => {
  const { id, applicationId } = await app.vendor();
  for (const body of [{ reason: 'A mistake.' }, { reason: ' ' }, undefined]) {
    await app.admin.must(app.admin.post(`/admin/vendors/${id}/${action}`, { reason: 'Complaints.' }));
    await app.admin.must(app.admin.send(method, `/admin/vendors/${id}/${undoing}`, body));
  }
  const entries = (await app.admin.timeline({ id: applicationId })).filter((entry) => entry.type === type);
  expect(entries.map(({ text }) => text)).toEqual(['A mistake.', null, null]);
});

test('owners and admins edit email, phone and description, and the directory agrees', async () => {
  const vendor = await app.vendor();
  const [manager, member] = [await join(app, vendor, 'admin'), await join(app, vendor, 'member')];

  expect((await member.patch('/vendor/profile', { businessPhone: '1' })).statusCode).toBe(403);
  expect((await manager.patch('/vendor/profile', { businessEmail: 'nope' })).statusCode).toBe(400);
  const { data } = await manager.patch('/vendor/profile', {
    businessEmail: 'moved@elsewhere.example',
    slug: 'other',
    businessName: ` ${vendor.businessName} `,
  });
  expect(data).toMatchObject({
    businessEmail: 'moved@elsewhere.example',
    slug: vendor.slug,
    businessName: vendor.businessName,
  });
  expect((await app.admin.get('/admin/vendors?search=elsewhere')).data).toMatchObject([{ id: vendor.id }]);
  expect((await app.admin.timeline({ id: vendor.applicationId })).at(-1)).toMatchObject({
    type: 'vendor.updated',
    changes: [{ field: 'businessEmail', from: vendor.businessEmail, to: 'moved@elsewhere.example' }],
  });
});

test('a profile edit with another name says how to rename, and changes nothing', async () => {
  const { owner, ...vendor } = await app.vendor();
  expect(await owner.patch('/vendor/profile', { businessName: 'Other', businessPhone: '1' })).toMatchObject({
    statusCode: 400,
    errors: [{ path: ['businessName'], message: expect.stringContaining('PATCH /vendor/requirements') }],
  });
  expect((await owner.get('/vendor/profile')).data).toEqual(vendor);
});

test('a removed member loses the vendor routes with their next request', async () => {
  const vendor = await app.vendor();
  const member = await join(app, vendor, 'member');
  expect((await member.get('/vendor/profile')).statusCode).toBe(200);
  await vendor.owner.must(vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: member.email }));
  expect((await member.get('/vendor/profile')).statusCode).toBe(403);
});
