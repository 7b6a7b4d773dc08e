import type { SampleFault } from '../../../cli/demo/sample-register.js';
import { eventually } from '../../support/eventually.js';
import { submitWithNumber } from '../checks/watching.js';
import type { FaultContext } from '../faults.js';

const ways: SampleFault[] = ['silent', 'down', 'throttled', 'html', 'cut-off'];

/** The register answers nothing, and fails each way in turn. The valid numbers that it meets meanwhile must still pass. */
export async function failRegister({ cluster: { register }, clients, outage }: FaultContext): Promise<void> {
  let calls = 0;
  register.fault = () => ways[calls++ % ways.length];
  try {
    for (const number of ways.map(() => register.newNumber('passed'))) await submitWithNumber(clients, number);
    await outage();
    await eventually(() => calls >= ways.length);
  } finally {
    register.fault = () => undefined;
  }
}
