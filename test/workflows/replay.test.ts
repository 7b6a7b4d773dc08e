import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { Worker } from '@temporalio/worker';
import { createLogger } from '../../runtime/logger.js';
import { installRuntime } from '../../runtime/temporal-worker.js';
import { workflowBundlePath } from '../support/servers.js';
import * as workflows from '../../workflows/index.js';

const folder = new URL('../histories/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
const read = (file: string) => readFileSync(new URL(file, folder), 'utf8');
const options = { workflowBundle: { codePath: workflowBundlePath } };

beforeAll(() => installRuntime({ logger: createLogger({ level: 'silent' }), metrics: false }));

/** The names of the recordings that today's code cannot replay. */
async function failing(recordings: [name: string, json: string][]) {
  const histories = recordings.map(([name, json]) => ({ workflowId: name, history: JSON.parse(json) }));
  const failed: string[] = [];
  // It reports a failure in the result, and does not throw.
  for await (const { workflowId, error } of Worker.runReplayHistories(options, histories)) {
    if (error) failed.push(`${workflowId}: ${error.message}`);
  }
  return failed;
}

test('every recorded history replays', async () => {
  expect(await failing(files.map((file) => [file, read(file)]))).toEqual([]);
});

test('every workflow has a recording', () => {
  const recorded = files.map(
    (file) => JSON.parse(read(file)).events[0].workflowExecutionStartedEventAttributes.workflowType.name,
  );
  expect([...new Set(recorded)].sort()).toEqual(Object.keys(workflows).sort());
});

test('a history with another step does not replay', async () => {
  const changed = read('0.1.0/invented-signals-then-approved.json').replace('"sendMail"', '"sendLetter"');
  expect(await failing([['changed', changed]])).toEqual([expect.stringContaining('sendLetter')]);
});
