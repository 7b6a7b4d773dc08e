import { afterAll, beforeAll } from '@jest/globals';
import { type SampleRegister, startSampleRegister } from '../../../cli/demo/sample-register.js';
import { type App, useApp } from '../../support/app.js';

/** One app for the file's tests, which asks a sample register of its own. Both are there once the tests run. */
export function useAppWithRegister(): { app: App; register: () => SampleRegister } {
  const env = { VIES_REQUESTER: 'BE0403170701' };
  let register: SampleRegister;
  beforeAll(async () => {
    register = await startSampleRegister();
    Object.assign(env, register.env);
  });
  const app = useApp(env);
  afterAll(() => register?.stop());
  return { app, register: () => register };
}
