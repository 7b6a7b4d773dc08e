import { AsyncLocalStorage } from 'node:async_hooks';
import { TestEnvironment } from 'jest-environment-node';
import { register } from 'tsx/esm/api';

register();

// Every promise pays for each storage that was ever run. Jest leaves one behind for each file, and Temporal's SDK one
// for each connection, so a worker would grow slower as it went. A disabled storage works again when it is next run.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

/** Node's environment, with a way out of the sandbox for share-modules.js. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.importOutsideSandbox = (specifier) => import(specifier);
    // So that `instanceof` holds for what the shared modules throw and return.
    Object.assign(this.global, { Error, Date });
  }

  async teardown() {
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
}
