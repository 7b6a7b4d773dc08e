import { catalogsFor, type Languages } from '../languages/catalogs.js';
import { translateLegacyMessage } from '../languages/legacy-messages.js';
import { type Message, translateMessage } from '../languages/message.js';
import { inLanguage, type Text } from '../languages/policy-text.js';
import { createTranslator, type Translator } from '../languages/translator.js';
import type { Policy } from '../policy/compile.js';
import { inDefaultLanguage } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import type { Problem } from '../policy/requirement.js';

/** Puts a mail into its reader's language. Its content was stored in English, before that language was looked up. */
export interface Wording {
  translator: Translator;
  t: Translator['text'];
  /** A message that the mail stores, with or without its keys. */
  translate: (stored: Message) => string;
  inLanguage: (text: Text) => string;
  /** A policy's label, or a rule's reason, from its English. */
  ofPolicy: (english: string) => string;
  problem: (stored: Problem) => Problem;
  requirements: Requirement[];
}

const translators = new WeakMap<Languages, Map<string, Translator>>();

/** Translators are cached, since each keeps the messages that it has compiled. */
export function translatorFor(languages: Languages, language: string, timeZone: string): Translator {
  const cached = translators.get(languages) ?? new Map<string, Translator>();
  const key = `${language} ${timeZone}`;
  const translator = cached.get(key) ?? createTranslator(catalogsFor(languages, language), timeZone);
  translators.set(languages, cached.set(key, translator));
  return translator;
}

export function createWording(translator: Translator, defaultLanguage: string, policies: Policy[]): Wording {
  const t = translator.text;
  const requirements = policies.flatMap((policy) => policy.requirements);
  const reasons = policies.flatMap(({ rules }) => rules.flatMap(({ reasons }) => (reasons ? [reasons] : [])));
  const checkLabels = policies.flatMap(({ checks }) => checks.map(({ labels }) => labels));
  const read = (text: Text): string => inLanguage(text, [translator.language, defaultLanguage]);

  function ofPolicy(english: string): string {
    const text = [...requirements.map(({ label }) => label), ...reasons, ...checkLabels].find(
      (each) => inDefaultLanguage(each) === english,
    );
    return text ? read(text) : english === 'Business name' ? t('business.businessName') : english;
  }

  const translate = (stored: Message): string =>
    stored.messageParts
      ? translateMessage(translator, stored)
      : translateLegacyMessage(translator, stored.message, ofPolicy);

  const problem = ({ label, message, lines = [{ message }] }: Problem): Problem => ({
    label: ofPolicy(label),
    message: lines.map(translate).join('\n'),
  });
  return { translator, t, translate, inLanguage: read, ofPolicy, problem, requirements };
}
