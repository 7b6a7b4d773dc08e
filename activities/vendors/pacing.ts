/** Of one core. Each vendor's new run costs Temporal's server about as much again. */
const processorShare = 0.45;

/** A worker that is busy with other work still moves a vendor this often. */
const longestRestMs = 1_000;

/**
 * Gives the function that says how long to rest after each vendor. It counts all that this process does, so a rollout
 * slows down on a slow machine and whenever there are decisions to carry out.
 */
export function startPacing(perSecond: number): () => number {
  const [began, usedBefore] = [performance.now(), process.cpuUsage()];
  let moved = 0;
  return () => {
    const { user, system } = process.cpuUsage(usedBefore);
    const shouldHaveTakenMs = Math.max((++moved * 1_000) / perSecond, (user + system) / 1_000 / processorShare);
    return Math.min(Math.max(Math.ceil(began + shouldHaveTakenMs - performance.now()), 1), longestRestMs);
  };
}
