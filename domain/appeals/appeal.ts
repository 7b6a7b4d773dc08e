import { z } from 'zod';
import { reasonSchema } from '../applications/decision.js';
import { actorSchema, body, oneOf, timestamp, uuid } from '../fields.js';
import { storedFileSchema } from '../files/file.js';
import { textWithFiles } from '../messages/message.js';
import { line } from '../text.js';

export const appealKinds = ['rejection', 'suspension', 'closing'] as const;
export type AppealKind = (typeof appealKinds)[number];

export const appealStates = ['open', 'granted', 'refused', 'withdrawn'] as const;
export type AppealState = (typeof appealStates)[number];

const id = line(255).meta(uuid.meta() ?? {});

export const appealRequestSchema = body({
  applicationId: id.nullish().describe('To appeal its rejection.'),
  vendorId: id.nullish().meta({ description: 'To appeal its suspension or notice of closing.', examples: [null] }),
  against: oneOf(appealKinds).nullish().describe('By default, the latest decision that can be appealed.'),
  decidedAt: z
    .string({ error: 'Must be a string.' })
    .nullish()
    .meta({
      description: 'That of the decision which you read. If it has been replaced, it is a 409.',
      examples: [null],
    }),
  ...textWithFiles,
}).refine(({ applicationId, vendorId }) => !applicationId !== !vendorId, 'Send either applicationId or vendorId.');
export type AppealRequest = z.infer<typeof appealRequestSchema>;

export const appealDecisionSchema = body({
  reason: reasonSchema.meta({ examples: ['The register confirms the address.'] }),
});

/** What events tell of an appeal. */
export const appealSummarySchema = z.object({
  id: uuid,
  against: z.enum(appealKinds),
  state: z.enum(appealStates).describe('`withdrawn`: by the seller, or because the decision no longer stands.'),
  dueAt: timestamp.describe('When staff are to have decided it.'),
});

export const appealSchema = appealSummarySchema
  .extend({
    applicationId: uuid.describe("The rejected application, or the vendor's."),
    vendorId: uuid.nullable(),
    text: z.string().meta({ examples: ['The address is the one in the register.'] }),
    files: z.array(storedFileSchema),
    createdAt: timestamp,
    endedAt: timestamp.nullable(),
    reason: z.string().nullable().describe('Why it was granted or refused.'),
    newApplicationId: uuid.nullable().describe('The application that granting opened in place of the rejected one.'),
  })
  .meta({ id: 'Appeal' });
export type Appeal = z.infer<typeof appealSchema>;

export const storedAppealSchema = appealSchema.extend({
  businessName: z.string().meta({ examples: ['Acme Corporation'] }),
  appellant: actorSchema,
  original: z
    .object({
      at: timestamp,
      actor: actorSchema
        .nullable()
        .describe('Null for a suspension for a missed deadline, or by the command `import`.'),
      reason: z.string().nullable(),
    })
    .describe('The decision that is appealed.'),
  decidedBy: actorSchema.nullable(),
  overdue: z.boolean(),
  openDecisionId: uuid.nullable().describe('A decision that is stored and not yet carried out.'),
});
export type StoredAppeal = z.infer<typeof storedAppealSchema>;

export const staffAppealSchema = storedAppealSchema
  .extend({
    whyNotYou: z.string().nullable().describe('Why the caller must leave this open appeal to a colleague.'),
    workflowUrl: z.string().nullable().describe("The run's page in the Temporal Web UI."),
  })
  .meta({ id: 'StaffAppeal' });
export type StaffAppeal = z.infer<typeof staffAppealSchema>;

export function asSeenByAppellant(stored: StoredAppeal): Appeal {
  return appealSchema.parse(stored);
}

export const appealableSchema = appealSchema
  .pick({ against: true, applicationId: true, vendorId: true })
  .extend({ decidedAt: timestamp, until: timestamp.describe('The last moment for an appeal.') })
  .meta({ id: 'AppealableDecision' });
export type Appealable = z.infer<typeof appealableSchema>;
