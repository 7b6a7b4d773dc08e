import { readFile } from 'node:fs/promises';
import { connectToService, listen, runProgram, setting } from '../common/program.js';
import { createReceiver } from '../common/receiver.js';
import { answerEvent } from './answer.js';
import { parseRegister, type Register } from './register.js';

async function readRegister(path: string | undefined): Promise<Register> {
  if (!path) throw new Error('Name the register, a CSV file, as the only argument.');
  try {
    return parseRegister(await readFile(path));
  } catch (error) {
    throw new Error(`The register ${path} cannot be used. ${(error as Error).message}`, { cause: error });
  }
}

await runProgram(async () => {
  const register = await readRegister(process.argv[2]);
  const client = connectToService();
  const receiver = createReceiver(setting('WEBHOOK_SECRET'), (event) => answerEvent(client, register, event));
  const url = await listen(receiver, 'CHECKER', 4000);
  console.log(`Companies in the register: ${register.size}`);
  console.log(`Listening at ${url}`);
});
