import { z } from 'zod';
import { accountEmailRule, emailRule } from '../email.js';
import { body, oneOf, timestamp, userId, uuid } from '../fields.js';
import { line, unstorable } from '../text.js';
import { staffRoles } from './permissions.js';

const roles = z.array(oneOf(staffRoles), { error: 'Must be a list of roles.' }).min(1).max(staffRoles.length);
const heldRoles = z.array(z.enum(staffRoles));

export const passwordLength = { min: 8, max: 128 };
const { min, max } = passwordLength;

/** The same rules as sign-in applies, or the account could never be used. */
export const newPasswordSchema = z
  .string('Must be a string.')
  .refine(({ length }) => length >= min && length <= max, `Expected ${min} to ${max} characters`)
  .refine((text) => !unstorable(text), 'Expected text without NUL or broken characters');

export const accountEmailSchema = line(254, accountEmailRule).meta({ examples: ['reviewer@example.com'] });

export const staffGrantSchema = body({
  email: line(254, emailRule).meta({ examples: ['reviewer@example.com'] }),
  roles,
  replaces: z
    .array(oneOf(staffRoles), { error: 'Must be a list of roles.' })
    .max(staffRoles.length)
    .optional()
    .describe('The roles that the editor saw. If the user has others now, it is a 409.'),
});

export const staffMemberSchema = z
  .object({
    id: userId,
    name: z.string(),
    email: z.string(),
    emailVerified: z
      .boolean()
      .describe("False while nobody has shown that the account and the mailbox are one person's."),
    twoFactorEnabled: z.boolean().describe('Whether signing in needs a second factor.'),
    roles: heldRoles,
  })
  .meta({ id: 'StaffMember' });
export type StaffMember = z.infer<typeof staffMemberSchema>;

const count = z.int().min(0);

export const staffMemberDetailSchema = staffMemberSchema
  .extend({
    sentInvitations: count.describe('Their open invitations to the staff, which end with their role `superAdmin`.'),
    apiKeys: count.describe('The working keys that they made, which outlast their roles.'),
    claims: count.describe('The pending applications that they have claimed.'),
  })
  .meta({ id: 'StaffMemberDetail' });
export type StaffMemberDetail = z.infer<typeof staffMemberDetailSchema>;

export const newStaffInvitationSchema = body({ email: accountEmailSchema, roles });
export type NewStaffInvitation = z.infer<typeof newStaffInvitationSchema>;

export const staffInvitationSchema = z
  .object({ id: uuid, email: accountEmailSchema, roles: heldRoles, expiresAt: timestamp, createdAt: timestamp })
  .meta({ id: 'StaffInvitation' });
export type StaffInvitation = z.infer<typeof staffInvitationSchema>;

export const receivedStaffInvitationSchema = staffInvitationSchema
  .extend({
    account: z
      .enum(['none', 'unverified', 'verified'])
      .describe(
        'What the address has. Accepting needs a session of a `verified` account, and otherwise a password, if passwords are on.',
      ),
  })
  .meta({ id: 'ReceivedStaffInvitation' });
export type ReceivedStaffInvitation = z.infer<typeof receivedStaffInvitationSchema>;

export const invitationTokenSchema = body({
  token: line(100).meta({ description: 'From the mailed link.', examples: ['Xq3f…'] }),
});
export const staffAcceptanceSchema = invitationTokenSchema.extend({
  name: line(255)
    .optional()
    .meta({ examples: ['Reviewer'] }),
  password: newPasswordSchema.optional().meta({ examples: ['a long new password'] }),
});
export type StaffAcceptance = z.infer<typeof staffAcceptanceSchema>;
