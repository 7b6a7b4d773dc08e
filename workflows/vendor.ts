import { condition, continueAsNew, defineSignal, setDefaultSignalHandler, setHandler } from '@temporalio/workflow';
import { isUuid } from '../domain/uuid.js';
import type { Deadline } from '../domain/vendors/deadlines.js';
import { changedSignal } from './ids.js';
import { formatTime, showDetails } from './progress.js';
import { bulkStep, historyIsLong, quickStep } from './steps.js';

// Runs live for years. Any change to the order or kind of steps needs `patched`, and the replay tests must pass.

const actions: Record<Deadline['kind'], (key: string | null) => string> = {
  assessment: () => 'Work out its requirements',
  renewal: (key) => `Ask for a renewal of \`${key}\``,
  expiry: (key) => `Mark \`${key}\` as expired`,
  reminder: (key) => `Remind the owners of \`${key}\``,
  deadline: (key) => `Mark \`${key}\` as past due`,
  recertification: () => 'Ask the owners to confirm their answers',
  suspension: () => 'Suspend it again, if it is still past due',
  rules: () => 'Consult the rules about its proposals',
  closing: () => 'Close the vendor',
};

/** One vendor, for as long as it has a next deadline. Deadlines and sent reminders are rows, so a run can start at any point. */
export async function vendor({ vendorId }: { vendorId: string }): Promise<void> {
  if (!isUuid(vendorId)) return;
  let changed = true;
  setHandler(defineSignal(changedSignal), () => void (changed = true));
  setDefaultSignalHandler(() => undefined);

  let next: Deadline | null = null;
  while (changed || next) {
    if (historyIsLong()) return continueAsNew<typeof vendor>({ vendorId });
    if (changed || !next) {
      changed = false;
      next = await quickStep('Read the next deadline', 'readVendorDeadline', vendorId);
      continue;
    }
    const action = actions[next.kind](next.key);
    showDetails(`Waiting until **${formatTime(next.at)}**. Then: ${action}.`);
    if (next.at > Date.now() && (await condition(() => changed, next.at - Date.now(), { summary: action }))) continue;
    showDetails(`Due since **${formatTime(next.at)}**: ${action}.`);
    next = await bulkStep(action, 'meetVendorDeadline', { vendorId, at: next.at });
  }
  showDetails('The vendor has no deadline. Its next one starts a new run.');
}
