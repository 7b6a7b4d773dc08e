import { TestEnvironment } from 'jest-environment-node';
import { register } from 'tsx/esm/api';

register();

/** Node's environment, with a way out of the sandbox for share-modules.js. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.importOutsideSandbox = (specifier) => import(specifier);
    // So that `instanceof` holds for what the shared modules throw and return.
    Object.assign(this.global, { Error, Date });
  }
}
