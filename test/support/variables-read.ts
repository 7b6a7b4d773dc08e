import { parseConfiguration } from '../../runtime/settings/settings.js';

/** The environment variables that the settings are read from. */
export function variablesRead() {
  const names = new Set<string>();
  parseConfiguration(new Proxy({}, { get: (_env, name: string) => void names.add(name) }));
  return [...names];
}
