import type { Client } from '@temporalio/client';
import { Router } from 'express';
import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { databaseState } from '../db/database.js';
import { workerSeenLately } from '../db/monitoring.js';
import { withDeadline } from '../runtime/temporal.js';

export const livenessSchema = z.object({ status: z.literal('alive') });

export const readinessSchema = z
  .object({
    status: z.enum(['ready', 'degraded', 'unavailable']),
    postgres: z.enum(['up', 'unmigrated', 'down']),
    temporal: z.enum(['up', 'down']),
    workers: z.enum(['up', 'down', 'unknown']).describe('Up if one has reached Postgres and Temporal within 15 s.'),
  })
  .meta({ id: 'Readiness' });
type Readiness = z.infer<typeof readinessSchema>;

const limitMs = 1_500;

async function probePostgres(source: DataSource, namespace: string): Promise<Pick<Readiness, 'postgres' | 'workers'>> {
  const postgres = await databaseState(source);
  if (postgres !== 'up') return { postgres, workers: 'unknown' };
  return { postgres, workers: (await workerSeenLately(source.manager, namespace)) ? 'up' : 'down' };
}

/** Only Postgres decides readiness: without Temporal or workers the API still accepts everything. */
async function probe(source: DataSource | undefined, client: Client): Promise<Readiness> {
  const { namespace } = client.options;
  const unreached = { postgres: 'down', workers: 'unknown' } as const;
  const [{ postgres, workers }, temporal] = await Promise.all([
    new Promise<Pick<Readiness, 'postgres' | 'workers'>>((resolve) => {
      setTimeout(resolve, source ? limitMs : 0, unreached).unref();
      if (source) probePostgres(source, namespace).then(resolve, () => resolve(unreached));
    }),
    withDeadline(client, () => client.workflowService.describeNamespace({ namespace }), limitMs / 2).then(
      () => 'up' as const,
      () => 'down' as const,
    ),
  ]);
  const status = postgres !== 'up' ? 'unavailable' : temporal === 'up' && workers === 'up' ? 'ready' : 'degraded';
  return { status, postgres, temporal, workers };
}

export function healthRouter(source: () => DataSource | undefined, client: Client): Router {
  return Router()
    .get('/healthz', (_request, response) => {
      response.locals.route = '/healthz';
      response.json({ data: { status: 'alive' }, message: 'Success', statusCode: 200 });
    })
    .get('/readyz', async (_request, response) => {
      response.locals.route = '/readyz';
      const data = await probe(source(), client);
      const unavailable = { message: `Postgres is ${data.postgres}.`, statusCode: 503 };
      const verdict = data.status === 'unavailable' ? unavailable : { message: 'Success', statusCode: 200 };
      response.status(verdict.statusCode).json({ data, ...verdict });
    });
}
