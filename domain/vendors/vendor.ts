import { z } from 'zod';
import { businessFields, policyVersionSchema } from '../applications/application.js';
import { reasonSchema } from '../applications/decision.js';
import { Refusal } from '../errors.js';
import { body, someOf, timestamp, userId, uuid } from '../fields.js';
import { answersSchema } from '../policy/requirement.js';

export const vendorStatuses = ['active', 'suspended'] as const;

export const vendorSchema = z
  .object({
    id: uuid.describe("The Better-Auth organization's id."),
    applicationId: uuid,
    ...businessFields,
    status: z.enum(vendorStatuses),
    suspensionReason: z.string().nullable(),
    memberCount: z.int().min(0),
    createdAt: timestamp,
    updatedAt: timestamp,
    policyVersion: policyVersionSchema,
    answers: answersSchema,
  })
  .meta({ id: 'Vendor' });
export type Vendor = z.infer<typeof vendorSchema>;

const memberRole = z.string().meta({ examples: ['owner'] });

export const vendorDetailSchema = vendorSchema
  .extend({
    members: z.array(z.object({ userId, email: z.string(), name: z.string(), role: memberRole, joinedAt: timestamp })),
  })
  .meta({ id: 'VendorDetail' });
export type VendorDetail = z.infer<typeof vendorDetailSchema>;

/** Answers may be personal, so of a vendor's team only its owners and admins see them. */
export function asSeenByMember(vendor: VendorDetail, memberId: string): VendorDetail {
  const roles = vendor.members.find((member) => member.userId === memberId)?.role.split(',') ?? [];
  return roles.includes('owner') || roles.includes('admin') ? vendor : { ...vendor, answers: {} };
}

export const membershipSchema = vendorSchema
  .pick({ businessName: true, slug: true, status: true, suspensionReason: true })
  .extend({ vendorId: uuid, role: memberRole })
  .meta({ id: 'Membership' });
export type Membership = z.infer<typeof membershipSchema>;

const { businessEmail, businessPhone, businessDescription } = businessFields;
export const profileEditSchema = someOf({ businessEmail, businessPhone, businessDescription }).meta({
  id: 'ProfileEdit',
});
export type ProfileEdit = z.infer<typeof profileEditSchema>;

export const suspensionSchema = body({ reason: reasonSchema });

export function requireActive({ status, suspensionReason }: Pick<Vendor, 'status' | 'suspensionReason'>): void {
  if (status === 'suspended') throw new Refusal('FORBIDDEN', `This vendor is suspended: ${suspensionReason}`);
}
