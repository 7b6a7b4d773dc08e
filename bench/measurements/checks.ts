import { startSampleRegister } from '../../cli/demo/sample-register.js';
import type { Lifetime } from '../../cli/lifetime.js';
import { createClient } from '../../client/index.js';
import { today } from '../../test/compat/releases.js';
import { measureOutage } from '../checks/outage.js';
import { measureRates } from '../checks/rates.js';
import { measureRecheck } from '../checks/recheck.js';
import type { Result } from '../result.js';
import { startStack } from '../stack.js';
import { stage } from '../timing.js';

export interface CheckSizes {
  applications: number;
  /** In seconds. */
  outage: number;
  calls: number;
  vendors: number;
}

/** So that several calls are under way at once, as they are with a real register. */
const replyMs = 200;

/** Two workers against the sample register. No real one is called. */
export async function measureChecks(sizes: CheckSizes, lifetime: Lifetime): Promise<Result[]> {
  const register = await startSampleRegister();
  lifetime.defer(register.stop);
  register.delayMs = replyMs;
  const stack = await stage('Starting Postgres, Temporal, SMTP, the API and two workers', () =>
    startStack(lifetime, today, register.env),
  );
  await stack.addWorker();
  const [token = ''] = await stack.newUsers(1, 'superAdmin');
  const rig = { stack, register, staff: createClient({ baseUrl: stack.url, token }) };
  return [
    ...(await stage('A register that throttles, and is down', () =>
      measureOutage(rig, sizes.applications, sizes.outage),
    )),
    ...(await stage('Three registers at full rate', () => measureRates(rig, sizes.calls))),
    ...(await stage('Every vendor checked again, beside applicants', () => measureRecheck(rig, sizes.vendors))),
  ];
}
