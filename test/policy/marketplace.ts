import { publishPolicy } from '../../db/policy/versions.js';
import { requireValidPolicy } from '../../domain/policy/checking/check.js';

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

export function publish({ db, keyring }, document: object | string = policy) {
  const checked = requireValidPolicy(typeof document === 'string' ? document : JSON.stringify(document));
  return db.transaction((tx) => publishPolicy(tx, checked, { actor: null, keyring }));
}

export const licenceOf = async (user, text?: string) => ({
  fileIds: [(await user.document(text)).id],
  expiresOn: '2999-12-31',
});

/** A company's application with every required answer, unless `answers` takes one away. */
export async function applyWith(app, answers: object = {}) {
  const user = await app.user();
  const complete = { legalForm: 'company', vatId: 'DE136695976', iban, licence: await licenceOf(user), terms: true };
  return app.apply({ answers: { ...complete, ...answers } }, user);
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
