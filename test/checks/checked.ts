import { randomBytes, randomInt } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { type SampleRegister, startSampleRegister } from '../../cli/demo/sample-register.js';
import { type App, startApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { read } from '../vendors/vendors.js';

export const requirements = [
  { key: 'legalName', type: 'text', label: 'Legal name' },
  { key: 'vatId', type: 'text', label: 'VAT number', required: false },
  { key: 'website', type: 'url', label: 'Website', required: false },
  { key: 'iban', type: 'iban', label: 'Payout account', sensitive: true, required: false },
  { key: 'passport', type: 'document', label: 'Passport', required: false },
];

export const vat = { key: 'vat', label: 'VAT check', provider: 'vies', number: 'vatId', name: 'legalName' };
export const identity = { key: 'identity', label: 'Identity', reads: ['legalName'], accepts: ['passport'] };

export type CheckedApp = App & { register: SampleRegister };

/** One app for the file's tests, whose registers are played by the sample. */
export function useCheckedApp(env?: Record<string, string>): CheckedApp {
  const app = {} as CheckedApp;
  beforeAll(async () => {
    app.register = await startSampleRegister();
    Object.assign(app, await startApp({ ...app.register.env, ...env }));
  });
  afterAll(() => Promise.all([app.stop?.(), app.register.stop()]));
  return app;
}

const newWord = () => [...randomBytes(12)].map((byte) => 'bdfgklmnprstaeio'[byte % 16]).join('');

/** The answers of a company that the register lists. */
export function listed({ register }: CheckedApp, entry: object = {}) {
  const [legalName, vatId] = [`${newWord()} GmbH`, `ATU${randomInt(10_000_000, 99_999_999)}`];
  register.entries.set(vatId, { name: legalName, address: `${newWord()} 1, Wien`, ...entry });
  return { legalName, vatId };
}

export const callsAbout = ({ register }: CheckedApp, { vatId }) =>
  register.calls.filter(({ number }) => number === vatId).length;

/** Waits until the application's check is as wanted, and gives it. */
export const checkOf = (
  app,
  application,
  key: string,
  holds: (check) => unknown = ({ state }) => state !== 'pending',
) =>
  eventually(async () => {
    const check = (await app.reviewer.read(application)).checks.find((each) => each.key === key);
    return Boolean(holds(check)) && check;
  });

/** Waits until the vendor, as staff see it, is as wanted. */
export const vendorWhere = (app, vendor, holds: (vendor) => unknown) =>
  eventually(async () => {
    const now = await read(app, vendor);
    return Boolean(holds(now)) && now;
  });

export async function approved(app, { applicant: owner, ...application }) {
  await app.reviewer.must(app.reviewer.approve(application));
  await owner.post('/api/auth/session/refresh', {});
  return { ...(await owner.must(owner.get('/vendor/profile'))), owner };
}

/** A vendor that the register lists, approved once its check has passed. */
export async function checkedVendor(app: CheckedApp, more: object = {}) {
  const company = listed(app);
  const application = await app.apply({ answers: { ...company, ...more } });
  await checkOf(app, application, 'vat');
  return { ...(await approved(app, application)), company };
}

/** Asks the vendor's check again, and gives the vendor once the answer is in. */
export async function askedAgain(app, vendor, key = 'vat') {
  const { statusCode, text } = await app.reviewer.post(`/admin/vendors/${vendor.id}/checks/${key}/run`);
  if (statusCode !== 202) throw new Error(`Expected 202, got ${text}`);
  return vendorWhere(app, vendor, ({ checks }) =>
    checks.every((each) => !each.isAskedAgain && each.state !== 'pending'),
  );
}

/** The published events about an application and its vendor. */
export async function eventsOf(app, { id, applicationId = id }, type: string) {
  const events = await app.admin.must(app.admin.get(`/admin/vendor/events?type=${type}&limit=100`));
  return events.map(({ data }) => data).filter((data) => data.applicationId === applicationId);
}
