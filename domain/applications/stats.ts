import { z } from 'zod';

const count = z.int().min(0);
const seconds = z.number().nullable().describe('From submission to decision. Null without decisions.');

export const statsSchema = z
  .object({
    byStatus: z.object({ pending: count, approved: count, rejected: count, withdrawn: count }),
    awaiting: z.object({ reviewer: count, applicant: count }),
    overdue: count,
    mine: count.describe('Pending applications that the caller has claimed.'),
    vendors: z.object({ active: count, suspended: count }),
    closedVendors: count,
    vendorsWithProposals: count,
    vendorsPastDue: count,
    unanswered: z.object({ applications: count, vendors: count }).describe('Those that wait for a reply to a message.'),
    openAppeals: count,
    failedMail: count,
    decisionsPerDay: z
      .array(
        z.object({
          date: z.string().meta({ format: 'date', examples: ['2026-03-02'] }),
          approved: count,
          rejected: count,
          medianSeconds: seconds,
        }),
      )
      .describe('Every day of the period in `timeZone`, oldest first.'),
    decidedByRules: z.object({
      approved: count,
      rejected: count,
      share: z.number().min(0).max(1).nullable().describe("Of the period's decisions. Null without any."),
    }),
    timeToDecision: z.object({ medianSeconds: seconds, p90Seconds: seconds }),
  })
  .meta({ id: 'Stats' });
export type Stats = z.infer<typeof statsSchema>;
