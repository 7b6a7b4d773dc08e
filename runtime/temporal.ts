import { Client, Connection } from '@temporalio/client';
import { tsToMs } from '@temporalio/common/lib/time';
import type { Settings } from './settings/settings.js';
import { tracedCalls } from './tracing/runs.js';
import { isTracing } from './tracing/spans.js';

export interface TemporalClient {
  client: Client;
  close(): Promise<void>;
}

/**
 * Connects at the first call, so a process can start while the server is down. Each call needs `withDeadline`. With
 * `retries` off, a call fails with its real cause, and not with that deadline.
 */
export function connectClient({ temporal }: Pick<Settings, 'temporal'>, { retries = true } = {}): TemporalClient {
  const { address, namespace, tls, apiKey } = temporal;
  const connection = Connection.lazy({
    address,
    tls,
    apiKey,
    // Temporal Cloud routes API key traffic by this header.
    metadata: apiKey ? { 'temporal-namespace': namespace } : {},
    interceptors: retries ? undefined : [],
    // By default the pause between attempts grows to two minutes, which would outlast the outage.
    channelArgs: { 'grpc.initial_reconnect_backoff_ms': 250, 'grpc.max_reconnect_backoff_ms': 2_000 },
  });
  const interceptors = { workflow: isTracing() ? [tracedCalls] : [] };
  return { client: new Client({ connection, namespace, interceptors }), close: () => connection.close() };
}

/** The SDK's calls have no deadline of their own, and a frozen server would hold them for ever. */
export function withDeadline<Result>(client: Client, call: () => Promise<Result>, limitMs = 5_000): Promise<Result> {
  return client.withDeadline(Date.now() + limitMs, call);
}

const taskQueueTypes = { workflows: 1, activities: 2 } as const;

/** A poll lasts a minute at most, but the server goes on listing its worker for five. */
const pollerSilenceMs = 90_000;

export async function countPollers(client: Client, name: string, type: keyof typeof taskQueueTypes): Promise<number> {
  const request = { namespace: client.options.namespace, taskQueue: { name }, taskQueueType: taskQueueTypes[type] };
  const { pollers } = await withDeadline(client, () => client.workflowService.describeTaskQueue(request));
  return pollers.filter(({ lastAccessTime }) => Date.now() - tsToMs(lastAccessTime) < pollerSilenceMs).length;
}
