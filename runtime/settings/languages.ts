import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { builtInMessages, type Languages } from '../../domain/languages/catalogs.js';
import { messageFault } from '../../domain/languages/faults.js';
import { canonicalTag, matchLanguage } from '../../domain/languages/preference.js';
import type { Messages } from '../../domain/languages/translator.js';
import { isRecord } from '../../domain/policy/types/answer-type.js';
import { decodeText } from './env-file.js';
import * as format from './formats.js';
import type { SettingReader } from './reader.js';

const largestFileBytes = 1_048_576;

/** Retired keys, which a file printed by an earlier release may still hold. */
const retiredKeys = ['phrase.withType'];

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? `It cannot be read (${code}).` : message;
}

/** Throws if the file as a whole cannot be read or parsed. */
function readEntries(path: string): [string, unknown][] {
  if (statSync(path).size > largestFileBytes) throw new Error('It is larger than the limit of 1 MiB.');
  const text = decodeText(readFileSync(path));
  if (/[\0\uFFFD]/.test(text)) {
    throw new Error('It is not UTF-8, but perhaps a Windows code page, or UTF-16 without its mark. Save it as UTF-8.');
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)$/.exec(message)?.[1];
    const line = position ? `, in line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`It is not JSON: ${message.replace(/\s+/g, ' ')}${line}.`, { cause: error });
  }
  if (!isRecord(parsed)) throw new Error('It must hold one JSON object, with a message for each key.');
  return Object.entries(parsed).filter(([key]) => !retiredKeys.includes(key));
}

function readFolder(folder: string, report: (problem: string) => void): Record<string, Messages> {
  const own: Record<string, Messages> = {};
  // A leading dot marks what an editor, macOS or Kubernetes keeps beside the files.
  for (const name of readdirSync(folder).filter((each) => /^[^.].*\.json(\.txt)?$/i.test(each))) {
    const path = join(folder, name);
    const language = canonicalTag(name.replace(/\.json$/i, ''));
    try {
      if (!language || Intl.PluralRules.supportedLocalesOf(language).length === 0)
        throw new Error('Name it after its language, like it.json or pt-BR.json.');
      if (own[language]) throw new Error(`Another file is for ${language} too.`);
      const entries = readEntries(path);
      for (const [key, message] of entries) {
        const fault = messageFault(key, message, language);
        if (fault) report(`${path}, key ${JSON.stringify(key)}: ${fault}`);
      }
      own[language] = Object.fromEntries(entries.map(([key, message]) => [key, String(message).normalize()]));
    } catch (error) {
      report(`${path}: ${causeOf(error)}`);
    }
  }
  return own;
}

export function readLanguages(reader: SettingReader): Languages {
  const languages: Languages = { default: 'en', messages: { ...builtInMessages } };
  const report = (problem: string): void => reader.report('MESSAGES_DIR', problem);
  const folder = reader.read('MESSAGES_DIR', format.anyText);
  try {
    for (const [language, own] of Object.entries(folder ? readFolder(folder, report) : {}))
      languages.messages[language] = { ...builtInMessages[language], ...own };
  } catch (error) {
    report(`expected a folder, and found none at ${folder}. ${causeOf(error)}`);
  }
  const chosen = reader.read('DEFAULT_LANGUAGE', {
    expected: `one of ${Object.keys(languages.messages).join(', ')}, or a language that MESSAGES_DIR adds`,
    parse: (text) => matchLanguage(languages, [text]),
  });
  return { ...languages, default: chosen ?? 'en' };
}
