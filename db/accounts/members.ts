/** A condition on a row of `member`, whose roles Better-Auth joins with commas. */
export const memberIs = (role: string): string => `'${role}' = ANY (string_to_array(member.role, ','))`;

export const memberManages = `(${memberIs('owner')} OR ${memberIs('admin')})`;

/** SQL for whether a user is the seller's side of an application's conversation: its applicant, until it has a vendor, and then that vendor's owners and admins. */
export const readsConversation = (userId: string, applicationId: string): string => `EXISTS (
  SELECT FROM vendor_application seller LEFT JOIN vendor_profile vendor ON vendor.application_id = seller.id
  WHERE seller.id = ${applicationId} AND CASE WHEN vendor.organization_id IS NULL THEN seller.user_id = ${userId} ELSE EXISTS (
    SELECT FROM member WHERE "organizationId" = vendor.organization_id AND "userId" = ${userId}
      AND ${memberManages}) END)`;

/** SQL for an array of applications' ids: the user's own, and those of the vendors on whose team they are, each under a condition. */
export const sellersOf = (userId: string, ofApplication = 'true', ofMember = 'true'): string => `ARRAY(
  SELECT id FROM vendor_application WHERE user_id = ${userId} AND ${ofApplication} UNION
  SELECT application_id FROM vendor_profile JOIN member ON "organizationId" = organization_id
  WHERE "userId" = ${userId} AND ${ofMember})`;
