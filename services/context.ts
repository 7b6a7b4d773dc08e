import type { DeadlineSettings } from '../domain/applications/lifecycle.js';
import type { Keyring } from '../domain/keyring.js';

/** What most use cases need besides their transaction. */
export interface Context {
  keyring: Keyring;
  /** Defaults to the present. A workflow passes its own time, which counts where this process's clock lags. */
  now?: number;
}

/** For a use case that may hand an application to the other party, and so sets new deadlines. */
export interface TurnContext extends Context {
  settings: DeadlineSettings;
}
