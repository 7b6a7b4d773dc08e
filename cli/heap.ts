import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

// On a machine with much memory, V8 keeps far more garbage than we have live data: it lets the old generation grow to
// four times that, and each half of the young one to 16 MiB. With halves of 1 MiB, a read costs a third more.
const limits = {
  api: { growingPercent: 20, semiSpaceMib: 4 },
  worker: { growingPercent: 30, semiSpaceMib: 8 },
};

/** Loading modules would grow the space to its maximum between two looks at it. */
const loadingSeconds = 10;

function youngGenerationMib(): number {
  return (getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? 0) / 2 ** 20;
}

/**
 * `--max-semi-space-size` binds only threads that start later, such as the workflows'. For this one, growth is off while
 * the space is that large. It must come back on, since V8 shrinks the space whenever the process is idle.
 */
function limitYoungGeneration(semiSpaceMib: number): void {
  function adjustGrowth(): void {
    const factor = process.uptime() > loadingSeconds && youngGenerationMib() < 1.5 * semiSpaceMib ? 2 : 1;
    // Each time, since a new thread resets it.
    setFlagsFromString(`--semi-space-growth-factor=${factor}`);
  }
  setFlagsFromString(`--max-semi-space-size=${semiSpaceMib}`);
  adjustGrowth();
  setInterval(adjustGrowth, 250).unref();
}

/** Call it before the service's modules load. An operator's own size of the young generation is kept. */
export function keepHeapSmall(role: keyof typeof limits): void {
  const { growingPercent, semiSpaceMib } = limits[role];
  setFlagsFromString(`--heap-growing-percent=${growingPercent}`);
  if (!/semi.space/.test([...process.execArgv, process.env.NODE_OPTIONS].join())) limitYoungGeneration(semiSpaceMib);
}
