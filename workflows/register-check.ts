import { type RegisterName, registerTraits } from '../domain/policy/registers.js';
import { showDetails } from './progress.js';
import { askRegister } from './steps.js';

interface Input {
  runId: string;
  register: RegisterName;
  key: string;
  /** Whose check it is, for an operator. A vendor's is under the application that made it. */
  applicationId: string;
}

/** One request to a register. The step reads the number from the row and writes the finding to it, so neither is in the history. */
export async function registerCheck({ runId, register, key, applicationId }: Input): Promise<void> {
  const { title } = registerTraits[register];
  showDetails(
    `Waiting for **${title}** to answer the check \`${key}\` of the application \`${applicationId}\`, or of its vendor. ` +
      'It is asked again until it does, or the check times out. ' +
      'The pending activity shows what last went wrong, and when the next attempt is.',
  );
  await askRegister(`Ask ${title}`, { runId, register });
  showDetails(`The check \`${key}\` no longer waits for ${title}, or has gone back to the queue of vendors' checks.`);
}
