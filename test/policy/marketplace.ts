import { requireValidPolicy } from '../../domain/policy/checking/check.js';
import { applyRules, compileRule } from '../../domain/policy/rules.js';
import { createApiKey } from '../../services/accounts/api-keys.js';
import { publishPolicy } from '../../services/policy/versions.js';
import { eventually } from '../support/eventually.js';

export const iban = 'DE89370400440532013000';

export const policy = {
  requirements: [
    {
      key: 'legalForm',
      type: 'choice',
      label: { de: 'Sie handeln als', en: 'You trade as' },
      options: ['company', 'individual'].map((value) => ({ value, label: value })),
    },
    { key: 'vatId', type: 'vat', label: 'VAT number', when: "answers.legalForm == 'company'" },
    { key: 'iban', type: 'iban', label: 'Payout account', sensitive: true },
    { key: 'website', type: 'url', label: 'Website', required: false },
    { key: 'licence', type: 'document', label: 'Trade licence', expires: true },
    { key: 'terms', type: 'consent', label: 'I accept the terms', version: '2026-12' },
  ],
};

export function publish({ db, keyring, settings }, document: object | string = policy) {
  const checked = requireValidPolicy(typeof document === 'string' ? document : JSON.stringify(document));
  return db.transaction((tx) => publishPolicy(tx, checked, { actor: null, keyring, registers: settings?.registers }));
}

export const licenceOf = async (user, text?: string) => ({
  fileIds: [(await user.document(text)).id],
  expiresOn: '2999-12-31',
});

/** A company's application with every required answer, unless `answers` takes one away. */
export async function applyWith(app, answers: object = {}, fields?: object) {
  const user = await app.user();
  const complete = { legalForm: 'company', vatId: 'DE136695976', iban, licence: await licenceOf(user), terms: true };
  return app.apply({ ...fields, answers: { ...complete, ...answers } }, user);
}

const defaults = {
  reject: { code: 'unreadable', message: 'Too dark to read.' },
  waive: { message: 'Seen in person.' },
};

export function judge(staff, { id }: { id: string }, key: string, action: string, body: object = {}, headers?: object) {
  return staff.post(
    `/admin/vendor/applications/${id}/requirements/${key}/${action}`,
    { ...defaults[action], ...body },
    headers,
  );
}

export const statesOf = ({ requirements }) => Object.fromEntries(requirements.map(({ key, state }) => [key, state]));

/** Waits until the run has shown the rules all that has happened, and gives the application as staff see it. */
export async function ruled(app, application: { id: string }) {
  const isDue = `vendor_application WHERE id = $1 AND status = 'pending' AND rules_are_due`;
  await eventually(async () => (await app.count(isDue, [application.id])) === 0);
  return app.reviewer.read(application);
}

export async function apiKeyOf(app, role: 'reviewer' | 'superAdmin' = 'reviewer') {
  return app.withToken((await createApiKey(app.db, { name: 'Program', role })).key);
}

/** Each rule is its condition and, unless it approves, its action. CEL refuses objects from a test's own sandbox. */
export function rulingOf(rules: [string, string?][], checks: object, moreFacts: object = {}) {
  const facts = { application: { revision: 1 }, answers: { secret: 'hidden' }, flags: [], checks: { ...checks } };
  const compiled = rules.map(([when, then = 'approve'], index) =>
    compileRule({ name: `r${index}`, when, then } as never),
  );
  return applyRules(compiled, { ...facts, ...moreFacts } as never, []);
}
