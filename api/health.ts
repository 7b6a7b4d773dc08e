import type { Client } from '@temporalio/client';
import { Router } from 'express';
import { z } from 'zod';
import { cancelAfter } from '../db/connection/cancellation.js';
import { UnusableDatabase, UnusableSchema } from '../db/connection/unusable.js';
import type { Db } from '../db/database.js';
import { workerSeenLately } from '../db/monitoring.js';
import { readSchemaState } from '../db/schema.js';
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

type PostgresState = Pick<Readiness, 'postgres' | 'workers'> & { cause?: string };

async function probePostgres(database: () => Db, namespace: string): Promise<PostgresState> {
  try {
    return await cancelAfter<PostgresState>(limitMs, async () => {
      const db = database();
      if ((await readSchemaState(db)).pending.length > 0) return { postgres: 'unmigrated', workers: 'unknown' };
      return { postgres: 'up', workers: (await workerSeenLately(db, namespace)) ? 'up' : 'down' };
    });
  } catch (error) {
    const cause = error instanceof UnusableDatabase ? error.message : undefined;
    return { postgres: error instanceof UnusableSchema ? 'unmigrated' : 'down', workers: 'unknown', cause };
  }
}

/** Only Postgres decides readiness: without Temporal or workers the API still accepts everything. */
async function probe(database: () => Db, client: Client): Promise<Readiness & { cause?: string }> {
  const { namespace } = client.options;
  const [{ postgres, workers, cause }, temporal] = await Promise.all([
    probePostgres(database, namespace),
    withDeadline(client, () => client.workflowService.describeNamespace({ namespace }), limitMs / 2).then(
      () => 'up' as const,
      () => 'down' as const,
    ),
  ]);
  const status = postgres !== 'up' ? 'unavailable' : temporal === 'up' && workers === 'up' ? 'ready' : 'degraded';
  return { status, postgres, temporal, workers, cause };
}

/** Until Postgres has been reached, `database` throws the connection's error. */
export function healthRouter(database: () => Db, client: Client): Router {
  return Router()
    .get('/healthz', (_request, response) => {
      response.locals.route = '/healthz';
      response.json({ data: { status: 'alive' }, message: 'Success', statusCode: 200 });
    })
    .get('/readyz', async (_request, response) => {
      response.locals.route = '/readyz';
      const { cause = '', ...data } = await probe(database, client);
      const unavailable = { message: `Postgres is ${data.postgres}. ${cause}`.trim(), statusCode: 503 };
      const verdict = data.status === 'unavailable' ? unavailable : { message: 'Success', statusCode: 200 };
      response.status(verdict.statusCode).json({ data, ...verdict });
    });
}
