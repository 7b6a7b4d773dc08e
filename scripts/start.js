import { setUp } from './set-up.js';

setUp();
const { main } = await import('../dist/cli/main.js');
await main(['start', ...process.argv.slice(2)]);
