import { afterAll, expect, test } from '@jest/globals';
import { createKeyring } from '../../domain/keyring.js';
import { reinstateVendor, suspendVendor } from '../../services/vendors/suspension.js';
import { newAddress, type Person, racing, reviewer, startAuthApp } from '../support/auth-app.js';

const app = await startAuthApp();
afterAll(app.close);

type Role = 'owner' | 'admin' | 'member';
const [owner, colleague, outsider] = await Promise.all([app.signUp(), app.signUp(), app.signUp()]);
const as = ({ client }: Person) => client.organization;

async function invite(organizationId: string, email: string, role: Role, inviter = owner) {
  expect((await as(inviter).inviteMember({ organizationId, email, role })).error).toBeNull();
  return { invitationId: (await app.mailTo(email, 'invitation')).invitationId as string };
}

async function rolesIn(organizationId: string) {
  const rows = await app.db.query('SELECT "userId", role FROM member WHERE "organizationId" = $1', [organizationId]);
  return Object.fromEntries(rows.map(({ userId, role }: any) => [userId, role]));
}

/** A new vendor of the owner's, which the colleague has joined. */
async function team(role: Role) {
  const organizationId = await app.makeVendor(owner);
  const { data } = await as(colleague).acceptInvitation(await invite(organizationId, colleague.email, role));
  const ownerId = (
    await as(owner)
      .setActive({ organizationId })
      .then(() => as(owner).getActiveMember())
  ).data!.id;
  return { organizationId, memberId: data!.member.id, ownerId };
}

test('an invitation is mailed, and only its recipient can accept it, once', async () => {
  const organizationId = await app.makeVendor(owner);
  const invitation = await invite(organizationId, colleague.email, 'member');
  const mail = await app.mailTo(colleague.email, 'invitation');
  expect(mail).toMatchObject({ businessName: 'Acme Bakery', inviterName: 'Test User', role: 'member' });

  expect((await as(outsider).acceptInvitation(invitation)).error?.status).toBe(403);
  await Promise.all([1, 2, 3].map(() => as(colleague).acceptInvitation(invitation)));
  expect(await rolesIn(organizationId)).toEqual({ [owner.id]: 'owner', [colleague.id]: 'member' });
  expect((await colleague.me()).body.activeOrganizationId).toBe(organizationId);
});

test('an unverified address cannot look up its invitations instead of reading its mail', async () => {
  await invite(await app.makeVendor(owner), outsider.email, 'owner');
  expect((await as(outsider).listUserInvitations()).error?.status).toBe(403);
});

test('an owner lists, promotes and removes members', async () => {
  const { organizationId, memberId } = await team('member');
  expect((await as(owner).getFullOrganization()).data?.members).toHaveLength(2);
  expect((await as(owner).updateMemberRole({ memberId, role: 'admin' })).data?.role).toBe('admin');
  await as(owner).removeMember({ memberIdOrEmail: memberId });
  expect(await rolesIn(organizationId)).toEqual({ [owner.id]: 'owner' });
  expect((await as(colleague).listMembers({ query: { organizationId } })).error?.status).toBe(403);
});

test('nobody creates or deletes an organization, or changes its slug or name', async () => {
  const { organizationId } = await team('member');
  const stored = () => app.db.query('SELECT id, name, slug FROM organization ORDER BY id');
  const before = await stored();
  const answers = [
    await as(owner).create({ name: 'Mine', slug: 'mine' }),
    await as(owner).delete({ organizationId }),
    await as(owner).update({ data: { slug: 'mine' } }),
    await as(owner).update({ organizationId, data: { name: 'Mine' } }),
  ];
  expect(answers.map(({ error }) => error?.status)).toEqual([403, 403, 403, 403]);
  const unsigned = await app.post('/api/auth/organization/create', { name: 'Mine', slug: 'mine', userId: owner.id });
  expect(unsigned.status).toBe(401);
  expect((await as(owner).update({ data: { logo: 'logo.png' } })).data?.logo).toBe('logo.png');
  expect(await stored()).toEqual(before);
});

test.each(['member', 'admin'] as const)('a vendor’s %s cannot become an owner or unseat one', async (role) => {
  const { organizationId, memberId, ownerId } = await team(role);
  for (const wanted of ['owner', ['admin', 'owner'], 'admin, owner'] as Role[]) {
    expect((await as(colleague).updateMemberRole({ memberId, role: wanted })).error?.status).toBe(403);
    expect((await as(colleague).inviteMember({ email: newAddress(), role: wanted })).error?.status).toBe(403);
  }
  await as(colleague).updateMemberRole({ memberId: ownerId, role: 'member' });
  await as(colleague).removeMember({ memberIdOrEmail: ownerId });
  expect(await rolesIn(organizationId)).toEqual({ [owner.id]: 'owner', [colleague.id]: role });
});

test('the only owner cannot leave, step down or be removed', async () => {
  const { organizationId, ownerId } = await team('member');
  const answers = [
    await as(owner).leave({ organizationId }),
    await as(owner).updateMemberRole({ memberId: ownerId, role: 'admin' }),
    await as(owner).removeMember({ memberIdOrEmail: ownerId }),
  ];
  expect(answers.map(({ error }) => error?.status)).toEqual([400, 400, 400]);
});

test.each<[string, (who: Person, organizationId: string, other: string) => Promise<any>]>([
  ['leave', (who, organizationId) => as(who).leave({ organizationId })],
  ['demote each other', (who, _, memberId) => as(who).updateMemberRole({ memberId, role: 'member' })],
  ['remove each other', (who, _, memberIdOrEmail) => as(who).removeMember({ memberIdOrEmail })],
])('of two owners who %s at once, one stays', async (_, act) => {
  const { organizationId, memberId, ownerId } = await team('owner');
  const answers = await racing(app, 'member', [
    () => act(owner, organizationId, memberId),
    () => act(colleague, organizationId, ownerId),
  ]);
  expect(answers.flatMap(({ error }) => error ?? [])).toMatchObject([{ status: 409, code: 'LAST_OWNER' }]);
  expect(Object.values(await rolesIn(organizationId))).toContain('owner');
});

test('an invitation lapses when its sender can no longer give its role', async () => {
  const { organizationId, memberId } = await team('owner');
  const invitation = await invite(organizationId, outsider.email, 'owner', colleague);
  await as(owner).updateMemberRole({ memberId, role: 'admin' });
  expect((await as(outsider).getInvitation({ query: { id: invitation.invitationId } })).data).toMatchObject({
    lapsed: true,
  });
  expect((await as(outsider).acceptInvitation(invitation)).error?.code).toBe('INVITATION_LAPSED');
});

test('what a member saw of an invitation is of no use once they have left', async () => {
  const { organizationId, memberId } = await team('admin');
  const email = newAddress();
  const mailed = await invite(organizationId, email, 'admin');
  const query = { organizationId };
  const seen = [
    ...(await as(colleague).listInvitations({ query })).data!,
    ...(await as(colleague).getFullOrganization({ query })).data!.invitations,
    (await as(colleague).inviteMember({ organizationId, email, role: 'admin', resend: true })).data!,
  ].filter((invitation) => invitation.email === email);
  await as(owner).removeMember({ organizationId, memberIdOrEmail: memberId });

  const newcomer = await app.signUp(email);
  expect(seen).toHaveLength(3);
  for (const { id } of seen) {
    expect((await as(newcomer).acceptInvitation({ invitationId: id })).error?.code).toBe('INVITATION_NOT_FOUND');
  }
  expect((await as(newcomer).acceptInvitation(mailed)).error).toBeNull();
});

test("a member cancels a colleague's invitation by the id in the list", async () => {
  const { organizationId } = await team('admin');
  const mailed = await invite(organizationId, outsider.email, 'member');
  const { id } = (await as(colleague).listInvitations()).data!.find(({ status }) => status === 'pending')!;
  expect((await as(colleague).cancelInvitation({ invitationId: id })).data).toMatchObject({ id, status: 'canceled' });
  expect((await as(outsider).acceptInvitation(mailed)).error?.code).toBe('INVITATION_NOT_FOUND');
});

test('a removed member cannot return through a second invitation that was made at the same moment', async () => {
  const organizationId = await app.makeVendor(owner);
  const inviting = () => as(owner).inviteMember({ organizationId, email: colleague.email, role: 'admin' });
  const [first, second] = (await racing(app, 'invitation', [inviting, inviting])).map(({ data }) => ({
    invitationId: data!.id,
  }));
  await as(colleague).acceptInvitation(first);
  await as(owner).removeMember({ organizationId, memberIdOrEmail: colleague.email });
  expect((await as(colleague).acceptInvitation(second)).error?.code).toBe('INVITATION_NOT_FOUND');
});

test("a banned member's invitation lapses", async () => {
  const { organizationId } = await team('admin');
  const invitation = await invite(organizationId, outsider.email, 'member', colleague);
  const setBanned = (banned: boolean) =>
    app.db.query('UPDATE "user" SET banned = $2 WHERE id = $1', [colleague.id, banned]);
  await setBanned(true);
  const { error } = await as(outsider)
    .acceptInvitation(invitation)
    .finally(() => setBanned(false));
  expect(error?.code).toBe('INVITATION_LAPSED');
});

test.each([true, false])('inviting again after a lapse mails a link that works (resend: %s)', async (resend) => {
  const { organizationId, memberId } = await team('admin');
  const lapsed = await invite(organizationId, outsider.email, 'member', colleague);
  await as(owner).removeMember({ organizationId, memberIdOrEmail: memberId });
  await as(owner).inviteMember({ organizationId, email: outsider.email, role: 'member', resend });

  const { invitationId } = await app.mailTo(outsider.email, 'invitation');
  expect((await as(outsider).acceptInvitation(lapsed)).error).not.toBeNull();
  expect((await as(outsider).acceptInvitation({ invitationId })).error).toBeNull();
});

test('a suspended vendor’s team cannot change until it is reinstated', async () => {
  const { organizationId, memberId } = await team('member');
  const invitation = await invite(organizationId, outsider.email, 'member');
  await app.db.transaction((tx) => suspendVendor(tx, organizationId, reviewer, 'Under review.'));

  const answers = [
    await as(owner).inviteMember({ email: newAddress(), role: 'member' }),
    await as(owner).inviteMember({ organizationId, email: outsider.email, role: 'member', resend: true }),
    await as(owner).cancelInvitation(invitation),
    await as(owner).updateMemberRole({ memberId, role: 'admin' }),
    await as(owner).removeMember({ memberIdOrEmail: memberId }),
    await as(owner).update({ data: { logo: 'logo.png' } }),
    await as(colleague).leave({ organizationId }),
    await as(outsider).acceptInvitation(invitation),
  ];
  expect(answers.map(({ error }) => error?.code)).toEqual(answers.map(() => 'VENDOR_SUSPENDED'));
  const byToken = await app.post('/api/auth/organization/leave', { organizationId }, colleague.bearer);
  expect(byToken).toMatchObject({ status: 403, body: { code: 'VENDOR_SUSPENDED' } });

  await app.db.transaction((tx) => reinstateVendor(tx, organizationId, reviewer, { keyring: createKeyring([]) }));
  expect((await as(outsider).acceptInvitation(invitation)).error).toBeNull();
});

test('nobody makes a vendor active without belonging to it', async () => {
  const organizationId = await app.makeVendor(owner);
  expect((await as(outsider).setActive({ organizationId })).error?.status).toBe(403);
  await app.post('/api/auth/update-session', { activeOrganizationId: organizationId }, outsider.bearer);
  expect((await outsider.me()).body.activeOrganizationId).not.toBe(organizationId);
});

test('a team of 1,000 is read whole, and takes nobody more', async () => {
  const organizationId = await app.makeVendor(owner);
  await app.db.query(
    `WITH people AS (
       INSERT INTO "user" (id, name, email)
       SELECT gen_random_uuid(), 'Member', gen_random_uuid() || '@example.com' FROM generate_series(1, 998) RETURNING id)
     INSERT INTO member (id, "organizationId", "userId", role) SELECT id, $1, id, 'member' FROM people`,
    [organizationId],
  );
  const join = async (person: Person) =>
    as(person).acceptInvitation(await invite(organizationId, person.email, 'member'));
  expect((await join(colleague)).error).toBeNull();
  expect((await join(outsider)).error?.code).toBe('ORGANIZATION_MEMBERSHIP_LIMIT_REACHED');
  expect((await as(owner).getFullOrganization({ query: { organizationId } })).data?.members).toHaveLength(1_000);
});

test('expired invitations neither hide the open ones nor lift their limit of 100', async () => {
  const organizationId = await app.makeVendor(owner);
  await app.db.query(
    `INSERT INTO invitation (id, "organizationId", email, role, status, "expiresAt", "inviterId")
     SELECT gen_random_uuid(), $1, n || '@example.com', 'member', 'pending', now() + sign(n) * interval '1 day', $2
     FROM generate_series(-149, 99) n`,
    [organizationId, owner.id],
  );
  const { invitationId } = await invite(organizationId, newAddress(), 'member');
  const refused = await as(owner).inviteMember({ organizationId, email: newAddress(), role: 'member' });
  expect(refused.error?.code).toBe('INVITATION_LIMIT_REACHED');
  const { data } = await as(owner).getFullOrganization({ query: { organizationId } });
  expect(data?.invitations.map(({ id }) => id)).toContain(invitationId);
});
