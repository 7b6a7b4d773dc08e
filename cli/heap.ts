import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets the heap grow to four times its live data before it collects the garbage.
 * docs/architecture.md has what this limit saves. Call it before the service's modules load.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
