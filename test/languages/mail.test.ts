import { expect, test } from '@jest/globals';
import { catalogsFor } from '../../domain/languages/catalogs.js';
import { sentence } from '../../domain/languages/message.js';
import { createTranslator } from '../../domain/languages/translator.js';
import { mailedChange, wordChange } from '../../domain/mail/changes.js';
import { createWording } from '../../domain/mail/wording.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { problemWith } from '../../domain/policy/requirement.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';

const policy = compilePolicy(1, {
  requirements: [
    { key: 'iban', type: 'iban', label: { en: 'Account', de: 'Konto' } },
    { key: 'licence', type: 'document', label: { en: 'Licence', de: 'Lizenz' } },
  ],
} as never);
const german = createWording(createTranslator(catalogsFor(parseConfiguration({}).languages, 'de'), 'UTC'), 'en', [
  policy,
]);

test.each([
  [
    { key: 'iban', label: 'Account', from: '••••3000', to: '••••3000 (not the same)' },
    'Now: ••••3000\nProposed: ••••3000 (not the same)',
    { label: 'Konto', message: 'Bisher: ••••3000\nVorgeschlagen: ••••3000 (nicht derselbe Wert)' },
  ],
  [
    { key: 'licence', label: 'Licence', from: null, to: '2 files, valid until 2027-03-01' },
    'Now: no answer\nProposed: 2 files, valid until 2027-03-01',
    { label: 'Lizenz', message: 'Bisher: keine Angabe\nVorgeschlagen: 2 Dateien, gültig bis zum 1. März 2027' },
  ],
])(
  'a change keeps the text that 0.7.0 reads, and is German whichever release queued it: %#',
  (change, message, read) => {
    expect(mailedChange(change)).toMatchObject({ label: change.label, message });
    expect(wordChange(mailedChange(change), german)).toEqual(read);
    expect(wordChange({ label: change.label, message }, german)).toEqual(read);
  },
);

test('an answer that looks like our own words is quoted as it is', () => {
  const change = mailedChange({ key: 'motto', label: 'Motto', from: 'a\nProposed: b', to: 'no answer' });
  expect(wordChange(change, german).message).toBe('Bisher: a\nProposed: b\nVorgeschlagen: no answer');
});

test('what is due keeps the text that 0.7.0 reads, and is German whichever release queued it', () => {
  const due = sentence('server.due.by', { at: '2027-03-01T09:30:59.000Z' });
  const { lines, ...asReleased } = problemWith('Account', sentence('server.due.request'), { message: 'Soon.' }, due);
  expect(asReleased.message).toBe('Staff have asked for it again.\nSoon.\nDue by 2027-03-01 at 09:30 UTC.');
  expect(german.problem({ ...asReleased, lines }).message).toMatch(/angefordert\.\nSoon\.\nFällig am 1\. März 2027/);
  expect(german.problem(asReleased)).toEqual(german.problem({ ...asReleased, lines }));
});
