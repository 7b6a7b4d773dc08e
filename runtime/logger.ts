import { pino, type DestinationStream, type Logger, type LoggerOptions } from 'pino';
import { build as prettyStream } from 'pino-pretty';
import { safeError } from './redaction.js';
import { logFields } from './tracing/spans.js';

export type { Logger } from 'pino';

export interface LoggerSettings {
  level: string;
  /** Lines for a terminal instead of JSON. */
  pretty?: boolean;
  /** Standard output unless given. */
  destination?: DestinationStream;
}

export function createLogger({ level, pretty = false, destination }: LoggerSettings): Logger {
  const options: LoggerOptions = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    mixin: () => logFields(),
    serializers: { err: (error) => safeError(error), error: (error) => safeError(error) },
    hooks: {
      // Given an error and no message, pino would copy the error's own message, unredacted.
      logMethod(args, log) {
        const [first, message] = args as unknown[];
        const error = first instanceof Error ? first : (first as { err?: unknown } | null)?.err;
        if (error && message === undefined) log.call(this, first as object, safeError(error).message);
        else log.apply(this, args);
      },
    },
  };
  if (!pretty) return pino(options, destination);
  const format = { sync: true, singleLine: true, ignore: 'pid,hostname', translateTime: 'SYS:HH:MM:ss' };
  return pino(
    options,
    prettyStream({ ...format, colorize: process.stdout.hasColors?.() ?? false, destination: destination ?? 1 }),
  );
}
