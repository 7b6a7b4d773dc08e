import { z } from 'zod';

const count = z.int().min(0);
const seconds = z.number().nullable().describe('From appeal to grant or refusal. Null without any.');

const figuresSchema = z
  .object({
    total: count,
    open: count,
    granted: count,
    refused: count,
    withdrawn: count,
    averageSeconds: seconds,
    medianSeconds: seconds,
  })
  .meta({ id: 'AppealFigures' });

export const appealStatsSchema = z
  .object({
    year: z.int().meta({ examples: [2026] }),
    timeZone: z.string().meta({ description: 'Where the year begins and ends.', examples: ['Europe/Berlin'] }),
    all: figuresSchema,
    byKind: z.object({ rejection: figuresSchema, suspension: figuresSchema, closing: figuresSchema }),
  })
  .meta({ id: 'AppealStats' });
export type AppealStats = z.infer<typeof appealStatsSchema>;
