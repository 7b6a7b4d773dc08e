import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { parse } from 'yaml';
import { describeReapplyTime } from '../../domain/applications/admission.js';
import { scanProblems } from '../../domain/files/file.js';
import { builtInMessages, catalogsFor } from '../../domain/languages/catalogs.js';
import { argumentsOf, messageFault } from '../../domain/languages/faults.js';
import { translateLegacyMessage } from '../../domain/languages/legacy-messages.js';
import { phrase, sentence, translateMessage } from '../../domain/languages/message.js';
import { en } from '../../domain/languages/messages/en.js';
import { languageFor, preferenceOf } from '../../domain/languages/preference.js';
import { createTranslator } from '../../domain/languages/translator.js';
import { readAnswers } from '../../domain/policy/answers.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { withoutPersonal } from '../../domain/privacy/erased.js';
import { requireActive } from '../../domain/vendors/vendor.js';
import { textRules } from '../../eslint.texts.js';
import { readPresets } from '../../runtime/presets/index.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { root } from '../../scripts/run.js';

const builtIn = parseConfiguration({}).languages;
const translatorOf = (language: string, languages = builtIn) =>
  createTranslator(catalogsFor(languages, language), 'UTC');

const sourceOf = (...layers: string[]) =>
  layers
    .flatMap((layer) =>
      readdirSync(join(root, layer), { recursive: true }).map((name) => join(root, layer, String(name))),
    )
    .filter((path) => /\.tsx?$/.test(path) && !path.includes(join('languages', 'messages')))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');

describe('the built-in messages', () => {
  const keys = Object.keys(en);

  test.each(Object.keys(builtInMessages))('are whole and sound in %s, with the same arguments', (language) => {
    const messages = builtInMessages[language];
    const namesIn = (message: string) => [...new Set(argumentsOf(message).map(([name]) => name))].sort();
    expect(Object.keys(messages).sort()).toEqual(keys.toSorted());
    for (const key of keys) {
      expect([key, messageFault(key, messages[key], language)]).toEqual([key, undefined]);
      expect([key, namesIn(messages[key])]).toEqual([key, namesIn(en[key])]);
    }
  });

  test('are all used', () => {
    const source = sourceOf('activities', 'api', 'client', 'db', 'domain', 'files', 'services', 'web');
    expect(keys.filter((key) => !source.includes(`'${key}'`))).toEqual([]);
  });

  test("are the only place that words the server's sentences", () => {
    const source = sourceOf('db', 'domain/vendors', 'domain/policy/types', 'files', 'services');
    const sentences = keys.filter((key) => key.startsWith('server.') && en[key].length > 25).map((key) => en[key]);
    expect(sentences.filter((text) => source.includes(`'${text}'`))).toEqual([]);
  });

  test('have each of their languages in every text of the presets', async () => {
    for (const { source } of await readPresets()) {
      const texts = parse(source).requirements.flatMap(({ label, help, section, options = [] }) =>
        [label, help, section, ...options.map((option) => option.label)].filter(Boolean),
      );
      for (const text of texts) expect(Object.keys(text)).toEqual(Object.keys(builtInMessages));
    }
  });

  test('are the only text that ESLint allows in the portal', async () => {
    const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: [ts.configs.base, textRules] });
    const faultsIn = async (code: string) =>
      (await eslint.lintText(code, { filePath: 'web/vendor/new.tsx' }))[0].messages;
    for (const code of ['<p>saved</p>', '<p title="saved" />', `toast('It is saved.')`, 'toast(`Sent to ${email}`)'])
      expect(await faultsIn(code)).toMatchObject([{ ruleId: 'portal/no-literal-text' }]);
    expect(await faultsIn(`<p className="rows panel">{key === 'Enter' && t('common.save')}</p>`)).toEqual([]);
  });
});

describe("the server's sentences", () => {
  const mistakes: [object, ...unknown[]][] = [
    [{ type: 'iban' }, 'DE89370400440532013001', 'DE8937', 'US12', 'LC12', 'DEXX370400440532013000'],
    [{ type: 'vat' }, 'DE123456789', 'DE1', 'US1', 'DE1?'],
    [{ type: 'taxId' }, { country: 'DE', value: '12345678901' }, { country: 'FR', value: '?' }, { value: '1' }],
    [
      { type: 'phone' },
      '030 901820',
      'call',
      '+49 3',
      '+1 212 555 0100 999',
      '+49 30 901820 ext. 2',
      '+1 000 555 0100',
    ],
    [{ type: 'url' }, 'no address', 'ftp://example.com', 'https://user@example.com'],
    [{ type: 'email' }, 'nobody', 'a\u200b@example.com'],
    [{ type: 'text', maxLength: 3 }, 'four', 'a\nb'],
    [{ type: 'number', min: -1.5, max: 1_000 }, -2, 1_001, 'one'],
    [{ type: 'text', pattern: 'a' }, 'b'],
    [{ type: 'text', pattern: 'a', example: 'a' }, 'b'],
    [{ type: 'date' }, '2027-02-30'],
    [{ type: 'date', min: '2000-01-01', max: '2000-01-02' }, '1999-01-01', '2001-01-01'],
    [{ type: 'date', min: 'today' }, '2000-01-01'],
    [{ type: 'date', minAge: 150 }, '2000-01-01', '2999-01-01'],
    [{ type: 'consent' }, false],
    [{ type: 'country', countries: ['DE'] }, 'FR'],
    [{ type: 'address' }, { city: 'Bonn' }],
    [{ type: 'group', min: 2, max: 3, fields: [{ key: 'b', type: 'text', label: 'B' }] }, [{}], [{}, {}, {}, {}]],
  ];
  const errors = mistakes.flatMap(([field, ...answers]) => {
    const policy = compilePolicy(1, { requirements: [{ key: 'a', label: 'A', ...field }] } as never);
    return answers.map((a) => readAnswers(policy, { a }, {}, Date.now()).errors[0]);
  });

  test.each(['de', 'fr', 'es'])('about an ordinary mistake in any answer are translated into %s', (language) => {
    expect(errors.filter((error) => translateMessage(translatorOf(language), error) === error.message)).toEqual([]);
  });

  test('stay as they are in English', () => {
    expect(errors.map((error) => translateMessage(translatorOf('en'), error))).toEqual(errors.map((e) => e.message));
  });

  const errorOf = (type: string, a: string) => {
    const policy = compilePolicy(1, { requirements: [{ key: 'a', label: 'A', type }] } as never);
    return readAnswers(policy, { a }, {}, Date.now()).errors[0];
  };

  test.each([
    [
      errorOf('iban', 'LC12'),
      'Has the wrong length for an IBAN of St. Lucia. It must have 32 characters, not 4.',
      'Die Länge stimmt nicht für eine IBAN (St. Lucia). Nötig sind 32 Zeichen, nicht 4.',
    ],
    [
      errorOf('vat', 'ATU1'),
      'Has the wrong length for a VAT number of Austria.',
      'Die Länge stimmt nicht für eine USt-IdNr. (Österreich).',
    ],
    [
      sentence('server.limit.tooMany', {
        what: phrase('phrase.wrongPasswords'),
        wait: phrase('phrase.minutes', { count: 15 }),
      }),
      'Too many wrong passwords. Try again in 15 minutes.',
      'Zu viele falsche Passwörter. Versuchen Sie es in 15 Minuten erneut.',
    ],
    [
      describeReapplyTime('2027-03-01T23:59:01.000Z'),
      'You may apply again from 2027-03-02, at 00:00 UTC.',
      expect.stringMatching(/2\. März 2027.*00:00 UTC/),
    ],
    [errorOf('text', 'a\0'), 'Must not contain a NUL character.', 'Das Steuerzeichen NUL ist nicht erlaubt.'],
    [
      errorOf('text', 'a'.repeat(140_000)),
      'Must be at most 128 KiB in all.',
      'Insgesamt sind höchstens 128 KiB erlaubt.',
    ],
    [
      { message: 'From a newer release.', messageParts: [{ key: 'server.new' }] },
      expect.anything(),
      'From a newer release.',
    ],
  ])('have keys that survive JSON: %#', (message, english, german) => {
    expect(message.message).toEqual(english);
    expect(translateMessage(translatorOf('de'), JSON.parse(JSON.stringify(message)))).toEqual(german);
  });

  test.each([
    [
      '"St. Id" was due by 2027-03-01 at 09:30 UTC. It is valid until 2027-04-01, and needs renewing.',
      expect.stringMatching(/^Die Frist für „St\. Id“ endete am 1\. März 2027 um 09:30 UTC\. .*1\. April 2027/),
    ],
    [scanProblems.unscannable.message, translateMessage(translatorOf('de'), scanProblems.unscannable)],
    [
      'Another vendor already has the shop address "a". Please choose a different one. These are free at the moment: b, c.',
      'Die Shop-Adresse „a“ ist bereits vergeben. Bitte wählen Sie eine andere. Diese sind zurzeit frei: b, c.',
    ],
    ['Send one, valid until 2027-03-01', 'Send one, valid until 2027-03-01'],
    ['It was valid until 2027-03-01.\nOur words.', 'Das Dokument war bis zum 1. März 2027 gültig.\nOur words.'],
    ['It has expired. Send the new one, please.', 'It has expired. Send the new one, please.'],
    ['It was valid until 2027-99-99.', 'It was valid until 2027-99-99.'],
  ])('stored as %j read in German as %j', (english, german) => {
    expect(translateLegacyMessage(translatorOf('de'), english)).toEqual(german);
  });

  test('that erasure has blanked lose their keys, whose values are gone', () => {
    const { message, messageParts } = sentence('server.due.isValid', { day: '2027-03-01' });
    const erased = withoutPersonal({ problem: { message, messageParts }, due: { reasonParts: messageParts } });
    expect(JSON.stringify(erased)).toBe('{"problem":{"message":"Erased"},"due":{}}');
  });
});

test.each([
  [{ 'accept-language': 'de-AT,en;q=0.8' }, 'de'],
  [{ 'accept-language': 'en;q=0.2, it, ES-419;q=0.9' }, 'es'],
  [{ 'accept-language': 'hi, fr;q=0.5, de;q=0' }, 'fr'],
  [{ 'accept-language': 'x-, ;;q=, *, ja' }, 'en'],
  [{ 'accept-language': 'de', cookie: 'a=b; vendor-onboarding-language=fr' }, 'fr'],
  [{ 'accept-language': 'de', cookie: 'vendor-onboarding-language=constructor' }, 'de'],
])('a request with %j is answered in %s', (headers, language) => {
  expect(
    languageFor(
      builtIn,
      preferenceOf(builtIn, (name) => headers[name]),
    ),
  ).toBe(language);
});

test("a suspension's refusal quotes staff's reason, but not the English of a missed deadline", () => {
  const inGerman = (suspendedForLapse: boolean) => {
    try {
      return requireActive({ status: 'suspended', suspensionReason: 'Why.', suspendedForLapse });
    } catch (refusal) {
      expect(refusal.message).toBe('This vendor is suspended: Why.');
      return translateMessage(translatorOf('de'), refusal);
    }
  };
  expect(inGerman(false)).toMatch(/gesperrt: Why\.$/);
  expect(inGerman(true)).toMatch(/gesperrt\.$/);
});

describe('a folder of messages', () => {
  const parent = mkdtempSync(join(tmpdir(), 'messages-'));
  afterAll(() => rmSync(parent, { recursive: true }));

  function languagesWith(files: Record<string, string | Buffer>, env = {}) {
    const folder = mkdtempSync(join(parent, 'folder-'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return parseConfiguration({ MESSAGES_DIR: folder, ...env }).languages;
  }

  test('adds languages and rewords texts, and what is missing falls back', () => {
    const files = {
      'it.json': '{"common.save": "Salva"}',
      'de_ch.json': '{}',
      'de.json': '{"common.save": "Sichern"}',
    };
    const languages = languagesWith({ ...files, '._it.json': '?', 'notes.txt': '?' }, { DEFAULT_LANGUAGE: 'FR' });
    const read = (language: string) =>
      (['common.save', 'common.cancel'] as const).map((key) => translatorOf(language, languages).text(key));
    expect(['it', 'de-CH', 'en'].map(read)).toEqual([
      ['Salva', 'Annuler'],
      ['Sichern', 'Abbrechen'],
      ['Save', 'Cancel'],
    ]);
    expect(languageFor(languages, { chosen: 'nl' })).toBe('fr');
  });

  test("rewords the server's sentences where they are shown, and may hold a key that is no longer used", () => {
    const languages = languagesWith({ 'en.json': '{"server.required": "Fill this in.", "phrase.withType": "{what}"}' });
    const required = sentence('server.required');
    expect([required.message, translateMessage(translatorOf('en', languages), required)]).toEqual([
      'Required.',
      'Fill this in.',
    ]);
  });

  test('is read as Windows saves it', () => {
    const text = '\uFEFF{\r\n"common.save": "Sì"\r\n}\r\n';
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
      expect(languagesWith({ 'it.json': bytes }).messages.it).toEqual({ 'common.save': 'Sì' });
  });

  test.each([
    ['{\n"common.save": "a",\n}', /it\.json: It is not JSON.*line 3/],
    ['[]', /it\.json: It must hold one JSON object/],
    [Buffer.from('{"common.save": "Sì"}', 'latin1'), /it\.json: It is not UTF-8/],
    ['{"common.safe": "a"}', /it\.json, key "common.safe": No message has this key. Did you mean "common.save"/],
    ['{"common.save": 1}', /key "common.save": Must be a text/],
    ['{"verify.sent": "{email"}', /key "verify.sent": It is not ICU MessageFormat: expect argument closing brace/],
    ['{"verify.sent": "{mail}"}', /The argument \{mail\} is not known. This message has \{email\}/],
    ['{"verify.sent": "{email, date}"}', /The argument \{email\} is not a date/],
    [`{"verify.sent": "all'{email}"}`, /The apostrophe makes plain text of/],
  ])('stops the start over %s', (content, cause) => {
    expect(() => languagesWith({ 'it.json': content })).toThrow(cause);
  });

  test('must exist, name its files after languages, and have the default one', () => {
    expect(() => parseConfiguration({ MESSAGES_DIR: join(parent, 'none') })).toThrow(/MESSAGES_DIR: expected a folder/);
    expect(() => languagesWith({ 'italian.json': '{}' })).toThrow(/italian\.json: Name it after its language/);
    expect(() => languagesWith({}, { DEFAULT_LANGUAGE: 'it' })).toThrow(/DEFAULT_LANGUAGE: expected one of en, de/);
  });
});
