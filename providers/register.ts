import type { RegisterEntry } from '../domain/checks/register-entry.js';
import type { RegisterSettings } from '../runtime/settings/registers.js';

/** How one register is asked. */
export interface Register {
  /** The names of the settings that it needs, and that are not set. */
  missingSettings(settings: RegisterSettings): string[];
  /** Makes one call at most. `number` is as the seller gave it. Whatever is no answer throws `NoAnswer`. */
  lookUp(number: string, settings: RegisterSettings, signal: AbortSignal): Promise<RegisterEntry>;
}

/** The register has said nothing about the seller. The message goes into histories and logs, so it quotes no number or reply. */
export class NoAnswer extends Error {
  override readonly name = 'NoAnswer';
  /** What the register's `Retry-After` asked for. */
  readonly retryAfterMs?: number;
  /** Waiting will not help, as with a refused key. */
  readonly needsOperator: boolean;

  constructor(message: string, { retryAfterMs, needsOperator = false }: Partial<NoAnswer> = {}) {
    super(message);
    this.retryAfterMs = retryAfterMs;
    this.needsOperator = needsOperator;
  }
}
