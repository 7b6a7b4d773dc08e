import { join } from 'node:path';
import { Connection } from '@temporalio/client';
import { msToTs } from '@temporalio/common/lib/time';
import { loopback } from '../../runtime/ports.js';
import { startServerProcess, stopRecordedServer, type ServerProcess } from './server-process.js';

export interface TemporalOptions {
  binary: string;
  /** State is kept in `<folder>/temporal.db`. */
  folder: string;
  port: number;
  /** Without a port there is no Web UI. */
  uiPort?: number;
  namespace?: string;
}

export interface LocalTemporal extends ServerProcess {
  address: string;
  uiUrl: string | null;
}

/** Untuned, the server looks for work 20 times a second and spreads each queue over four partitions. */
const tuning = [
  '--sqlite-pragma=journal_mode=WAL',
  '--sqlite-pragma=synchronous=NORMAL',
  '--dynamic-config-value=history.transferProcessorMaxPollRPS=2000',
  '--dynamic-config-value=matching.numTaskqueueReadPartitions=1',
  '--dynamic-config-value=matching.numTaskqueueWritePartitions=1',
];

/** The dev server would forget a closed run after a day. */
async function keepClosedRuns(address: string, namespace: string): Promise<void> {
  const connection = Connection.lazy({ address, interceptors: [] });
  try {
    await connection.withDeadline(Date.now() + 2_000, () =>
      connection.workflowService.updateNamespace({
        namespace,
        config: { workflowExecutionRetentionTtl: msToTs('30d') },
      }),
    );
  } finally {
    await connection.close();
  }
}

export async function startTemporal(options: TemporalOptions): Promise<LocalTemporal> {
  const { binary, folder, port, uiPort, namespace = 'default' } = options;
  await stopRecordedServer(folder, 'Temporal');
  const address = `${loopback}:${port}`;
  const ui = uiPort ? [`--ui-ip=${loopback}`, `--ui-port=${uiPort}`, '--ui-disable-news-fetch'] : ['--headless'];
  const { PATH, HOME, SystemRoot } = process.env;
  const server = await startServerProcess({
    name: 'Temporal',
    folder,
    command: binary,
    args: [
      'server',
      'start-dev',
      `--ip=${loopback}`,
      `--port=${port}`,
      `--namespace=${namespace}`,
      `--db-filename=${join(folder, 'temporal.db')}`,
      '--log-level=error',
      ...ui,
      ...tuning,
    ],
    spawnOptions: { env: { PATH, HOME, SystemRoot } },
    listening: /Server: /,
    probe: () => keepClosedRuns(address, namespace),
  });
  return { ...server, address, uiUrl: uiPort ? `http://${loopback}:${uiPort}` : null };
}
