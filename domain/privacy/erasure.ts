import { z } from 'zod';
import { emailRule } from '../email.js';
import { queryInteger, timestamp, userId, uuid } from '../fields.js';
import { line } from '../text.js';

export const erasureSchema = z
  .object({
    id: uuid,
    userId,
    state: z.enum(['erasing', 'erased']),
    requestedBy: userId.describe('The id of the user or API key that asked.'),
    createdAt: timestamp,
    finishedAt: timestamp.nullable(),
  })
  .meta({ id: 'Erasure' });
export type Erasure = z.infer<typeof erasureSchema>;

const blockerSchema = z
  .object({
    code: z.enum(['staff', 'last_owner', 'held', 'appeal']),
    message: z.string().meta({ examples: ['They are staff. Take their roles away first.'] }),
    vendorId: uuid.nullable(),
  })
  .meta({ id: 'ErasureBlocker' });
export type Blocker = z.infer<typeof blockerSchema>;

export const userQuerySchema = z.object({
  email: line(254, emailRule).meta({ description: 'The whole address, in any case.', examples: ['ada@example.com'] }),
});

export const erasureQuerySchema = z.object({
  vendors: queryInteger(0, 1_000_000)
    .optional()
    .describe('How many `erases.vendors` there were. If another number would be erased now, it is a 409.'),
});

const erasedSchema = z.object({
  applications: z.int().min(0).describe('Those that they sent, and that are not erased yet.'),
  hasPendingApplication: z.boolean().describe('It would be withdrawn.'),
  vendors: z
    .array(z.object({ vendorId: uuid, businessName: z.string() }))
    .describe('The closed vendors of which they are the last owner.'),
  hits: z.int().min(0).describe('The sanctions hits that would be deleted, though nobody has dismissed them.'),
  otherTeams: z.int().min(0).describe('The vendors that would stay, without them.'),
});

export const foundUserSchema = z
  .object({
    id: userId,
    name: z.string(),
    email: z.string(),
    emailVerified: z.boolean(),
    createdAt: timestamp,
    blockers: z.array(blockerSchema).describe('What stands in the way of erasing them.'),
    erases: erasedSchema.describe('What would go with them.'),
  })
  .meta({ id: 'FoundUser' });
export type FoundUser = z.infer<typeof foundUserSchema>;

/** A vendor that the user belongs to. */
export interface Team {
  vendorId: string;
  applicationId: string;
  businessName: string;
  isClosed: boolean;
  isLastOwner: boolean;
}

/** The vendors that are erased with a user. */
export const endingAmong = (teams: Team[]): Team[] => teams.filter((team) => team.isLastOwner && team.isClosed);

export type NamedVendor = Pick<Team, 'vendorId' | 'businessName'>;

export function blockersOf(isStaff: boolean, teams: Team[], held: NamedVendor[], appealed: NamedVendor[]): Blocker[] {
  const asStaff: Blocker = { code: 'staff', message: 'They are staff. Take their roles away first.', vendorId: null };
  const asOwner = ({ vendorId, businessName }: Team): Blocker => ({
    code: 'last_owner',
    message: `They are the last owner of "${businessName}". Close it, or give it another owner first.`,
    vendorId,
  });
  const asHeld = ({ vendorId, businessName }: NamedVendor): Blocker => ({
    code: 'held',
    message: `"${businessName}" is on hold, and nothing of it is erased until it is released.`,
    vendorId,
  });
  const asAppellant = ({ vendorId, businessName }: NamedVendor): Blocker => ({
    code: 'appeal',
    message: `They wrote the open appeal of "${businessName}", which would lose its text. Have it decided first.`,
    vendorId,
  });
  return [
    ...(isStaff ? [asStaff] : []),
    ...teams.filter((team) => team.isLastOwner && !team.isClosed).map(asOwner),
    ...held.map(asHeld),
    ...appealed.map(asAppellant),
  ];
}

export const erasedUserMessage = 'This user has been erased.';

/** The `applicationId` of an event that is about no application. Programs rely on every event having one. */
export const noApplication = '00000000-0000-0000-0000-000000000000';
