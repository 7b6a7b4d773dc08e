import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { type Command, launch } from '../cli/command.js';
import type { App } from '../support/app.js';
import { callerOf } from '../support/caller.js';
import { quietPort } from '../support/ports.js';
import { environmentOf } from './documents.js';

/** Runs the built command on the app's data, with some settings changed. What still runs is stopped at the end. */
export function useCommands(app: App) {
  const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-files-'));
  const launched: Command[] = [];
  afterAll(async () => {
    await Promise.all(launched.map((command) => command.signal('SIGKILL')));
    rmSync(cwd, { recursive: true });
  });

  function start(args: string[], changed: Record<string, string> = {}) {
    const command = launch(args, { cwd, env: { ...environmentOf(app), PORT: '0', ...changed } });
    launched.push(command);
    return command;
  }

  return {
    start,
    run: (args: string[], changed?: Record<string, string>) => start(args, changed).ended,
    async api(changed?: Record<string, string>) {
      const command = start(['api'], { PORT: String(await quietPort()), ...changed });
      const url = `http://127.0.0.1:${(await command.prints(/"port":(\d+).*The API is listening/))[1]}`;
      return {
        ...command,
        url,
        as: ({ token }: { token: string }) => callerOf(url, { Authorization: `Bearer ${token}` }),
      };
    },
  };
}
