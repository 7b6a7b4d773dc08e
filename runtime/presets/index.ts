import { readFile } from 'node:fs/promises';

export const presetNames = ['basic', 'eu-trader', 'eu-verified', 'us'] as const;
export type PresetName = (typeof presetNames)[number];

export function readPreset(name: PresetName): Promise<string> {
  return readFile(new URL(`${name}.yaml`, import.meta.url), 'utf8');
}

export function readPresets(): Promise<{ name: string; source: string }[]> {
  return Promise.all(presetNames.map(async (name) => ({ name, source: await readPreset(name) })));
}
