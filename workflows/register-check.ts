import { type RegisterName, registerTraits } from '../domain/policy/registers.js';
import { showDetails } from './progress.js';
import { askRegister } from './steps.js';

/** One request to a register. The step reads the number from the row and writes the finding to it, so neither is in the history. */
export async function registerCheck(request: { runId: string; register: RegisterName; key: string }): Promise<void> {
  const { runId, register, key } = request;
  const { title } = registerTraits[register];
  showDetails(
    `Waiting for **${title}** to answer the check \`${key}\`. It is asked again until it does, or the check times out. ` +
      'The pending activity shows what last went wrong, and when the next attempt is.',
  );
  await askRegister(`Ask ${title}`, { runId, register });
  showDetails(`The check \`${key}\` no longer waits for ${title}, or has gone back to the queue of vendors' checks.`);
}
