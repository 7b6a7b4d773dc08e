import { setUp } from './set-up.js';

// npm passes SIGTERM only to the shell that it runs us in, and dash dies of it without passing it on.
const parent = process.ppid;
if (process.env.npm_lifecycle_event === 'start') {
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGTERM'), 500).unref();
}

setUp();
const { main } = await import('../dist/cli/main.js');
await main(['start', ...process.argv.slice(2)]);
