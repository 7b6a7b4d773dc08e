import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import * as workflows from '../../workflows/index.js';
import { failingReplays } from '../support/replay.js';

const folder = new URL('../histories/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
const read = (file: string) => readFileSync(new URL(file, folder), 'utf8');
const recording = (workflowId: string, json: string) => ({ workflowId, history: JSON.parse(json) });

test('every recorded history replays', async () => {
  expect(await failingReplays(files.map((file) => recording(file, read(file))))).toEqual([]);
});

test('every workflow has a recording', () => {
  const recorded = files.map(
    (file) => JSON.parse(read(file)).events[0].workflowExecutionStartedEventAttributes.workflowType.name,
  );
  expect([...new Set(recorded)].sort()).toEqual(Object.keys(workflows).sort());
});

test('a history with another step does not replay', async () => {
  const changed = read('0.1.0/invented-signals-then-approved.json').replace('"sendMail"', '"sendLetter"');
  expect(await failingReplays([recording('changed', changed)])).toEqual([expect.stringContaining('sendLetter')]);
});
