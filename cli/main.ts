import { Refusal } from '../domain/errors.js';
import { safeError, type SafeError } from '../runtime/redaction.js';
import { SettingsError } from '../runtime/settings/reader.js';
import { Failure } from './failure.js';
import { createProgram } from './program.js';

function trace({ type, message, stack, cause }: SafeError): string {
  return [`${type}: ${message}`, stack, cause && `Caused by ${trace(cause)}`].filter(Boolean).join('\n');
}

function describe(error: unknown): string {
  const writtenForUsers = error instanceof Failure || error instanceof SettingsError || error instanceof Refusal;
  return writtenForUsers ? error.message : trace(safeError(error));
}

/** Runs one command and ends the process, so that no library's forgotten timer can hold it. */
export async function main(args: string[]): Promise<never> {
  const streams = [process.stdout, process.stderr];
  // A closed terminal or pipe must not cut a clean stop short.
  for (const stream of streams) stream.on('error', () => undefined);
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    console.error(describe(error));
    process.exitCode = 1;
  }
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  process.exit();
}
