import { connectToService, listen, runProgram, setting } from '../common/program.js';
import { createReceiver } from '../common/receiver.js';
import { createPage } from './page.js';
import { sendLink } from './send-link.js';
import { createSessions } from './sessions.js';

await runProgram(async () => {
  const client = connectToService();
  const sessions = createSessions();
  const pageUrl = await listen(createPage(client, sessions), 'PAGE', 4002);
  const receiver = createReceiver(setting('WEBHOOK_SECRET'), (event) => sendLink({ client, sessions, pageUrl }, event));
  const url = await listen(receiver, 'CHECKER', 4001);
  console.log(`Listening at ${url}. The sample page for sellers is at ${pageUrl}, and verifies nobody.`);
});
