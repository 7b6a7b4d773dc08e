import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

// On a machine with much memory, V8 keeps far more garbage than we have live data.

/** V8's default is 16. With 1, a read takes a third more processor time. */
const semiSpaceMib = 4;

function limitOldGeneration(): void {
  setFlagsFromString('--heap-growing-percent=20');
}

/**
 * `--max-semi-space-size` comes too late for the thread that is running, so its growth is switched off while it is that
 * large. It must come back on, since V8 shrinks the space whenever the process is idle.
 */
function limitYoungGeneration(): void {
  setFlagsFromString(`--max-semi-space-size=${semiSpaceMib}`);
  let factor = 1;
  const growBy = (wanted: number): void => setFlagsFromString(`--semi-space-growth-factor=${(factor = wanted)}`);
  growBy(1);
  setInterval(() => {
    const bothHalves = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? 0;
    const wanted = bothHalves < semiSpaceMib * 2 ** 20 * 1.5 && process.uptime() > 10 ? 2 : 1;
    if (wanted !== factor) growBy(wanted);
  }, 250).unref();
}

/** Call it before the service's modules load, which is when the heap grows fastest. An operator's own size is kept. */
export function keepHeapSmall(): void {
  limitOldGeneration();
  if (!/semi.space/.test([...process.execArgv, process.env.NODE_OPTIONS].join())) limitYoungGeneration();
}
