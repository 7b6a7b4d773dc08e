import { z } from 'zod';
import { body, oneOf, userId } from '../fields.js';
import { emailRule, line } from '../text.js';
import { staffRoles } from './permissions.js';

const roles = z.array(oneOf(staffRoles), { error: 'Must be a list of roles.' }).min(1).max(staffRoles.length);

export const staffGrantSchema = body({
  email: line(254, emailRule).meta({ examples: ['reviewer@example.com'] }),
  roles,
});
export const staffMemberSchema = z
  .object({ id: userId, name: z.string(), email: z.string(), roles: z.array(z.enum(staffRoles)) })
  .meta({ id: 'StaffMember' });
