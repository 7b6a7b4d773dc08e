import { freePort } from '../../runtime/ports.js';
import { Failure } from '../failure.js';

const attempts = 5;

/** A server could not start because another program has one of its ports. */
export class PortTaken extends Failure {}

/** Gives a server's usual port if that is free, and else another. */
export type PickPort = (usual: number) => Promise<number>;

const isPortTaken = (error: unknown): boolean =>
  error instanceof PortTaken || (error as NodeJS.ErrnoException).code === 'EADDRINUSE';

/** A port that was free a moment ago can be taken before the server binds it. The server is then started on others. */
export async function startOnFreePorts<Server>(
  start: (pickPort: PickPort) => Promise<Server>,
  reserved: (number | null)[],
): Promise<Server> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await start((usual) => freePort(attempt > 1 || reserved.includes(usual) ? 0 : usual));
    } catch (error) {
      if (!isPortTaken(error) || attempt === attempts) throw error;
    }
  }
}
