import { condition, defineSignal, proxyActivities, proxyLocalActivities, setHandler } from '@temporalio/workflow';

type Steps = Record<'first' | 'second' | 'mail', (id: string) => Promise<void>>;

const { first, second } = proxyLocalActivities<Steps>({ startToCloseTimeout: '5s' });
const { mail } = proxyActivities<Steps>({ startToCloseTimeout: '20s' });

/** The least that Temporal does for an onboarding: no HTTP, no database, no timer and no search attribute. */
export async function floor(id: string): Promise<void> {
  let approved = false;
  setHandler(defineSignal('approve'), () => void (approved = true));
  await condition(() => approved);
  await first(id);
  await second(id);
  await mail(id);
}
