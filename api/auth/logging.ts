import type { BetterAuthOptions } from 'better-auth';
import { isCancelled } from '../../db/connection/cancellation.js';
import type { Logger } from '../../runtime/logger.js';
import { describeFailure } from '../http/errors.js';

/** Better-Auth puts what a client sent after a colon, and whole rows in its arguments. Neither is passed on. */
export function logThrough(logger: Logger): BetterAuthOptions['logger'] {
  return {
    log: (_level, message: unknown, ...details: unknown[]) => {
      // Better-Auth's statement failed because we cancelled the request.
      if (isCancelled()) return;
      const error = [message, ...details].find((detail) => detail instanceof Error);
      const text = typeof message === 'string' ? message.replace(/:.*/s, '').replace(/\S+@\S+/g, '…') : 'Failure';
      // A line without an error is a client's mistake, such as a wrong password, which the request log shows too.
      if (error) logger.error({ failure: describeFailure(error) }, `Better-Auth: ${text}`);
      else logger.debug(`Better-Auth: ${text}`);
    },
  };
}
