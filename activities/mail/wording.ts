import { catalogsFor, type Languages } from '../../domain/languages/catalogs.js';
import { baseOf, inLanguage, type Text } from '../../domain/languages/policy-text.js';
import { createReteller } from '../../domain/languages/legacy-messages.js';
import { createTranslator, type Translator } from '../../domain/languages/translator.js';
import type { Policy } from '../../domain/policy/compile.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Requirement } from '../../domain/policy/policy.js';
import type { Problem } from '../../domain/policy/requirement.js';
import type { Settings } from '../../runtime/settings/settings.js';

/** The words of one mail. Its content was stored in English, before its reader's language was looked up. */
export interface Wording {
  t: Translator['text'];
  /** For sentences of ours. */
  retell(english: string): string;
  /** For a label, or a rule's reason. */
  ofPolicy(stored: string): string;
  problem(stored: Problem): Problem;
  change(stored: Problem): Problem;
}

const translators = new WeakMap<Languages, Map<string, Translator>>();

/** A translator keeps the messages that it has compiled, so it is kept too. */
function translatorFor(languages: Languages, language: string, timeZone: string): Translator {
  const kept = translators.get(languages) ?? new Map<string, Translator>();
  const key = `${language} ${timeZone}`;
  const translator = kept.get(key) ?? createTranslator(catalogsFor(languages, language), timeZone);
  translators.set(languages, kept.set(key, translator));
  return translator;
}

export function createWording(
  { languages, calendar }: Pick<Settings, 'languages' | 'calendar'>,
  language: string,
  policies: Policy[] = [],
): Wording {
  const translator = translatorFor(languages, language, calendar.timeZone);
  const t = translator.text;
  const requirements = policies.flatMap((policy) => policy.requirements);
  const reasons = policies.flatMap(({ rules }) => rules.flatMap(({ reasons }) => (reasons ? [reasons] : [])));
  const read = (text: Text): string => inLanguage(text, [language, languages.default]);

  function ofPolicy(stored: string): string {
    const text = [...requirements.map(({ label }) => label), ...reasons].find(
      (each) => inDefaultLanguage(each) === stored,
    );
    return text ? read(text) : stored === 'Business name' ? t('business.businessName') : stored;
  }
  const reteller = createReteller(translator, ofPolicy);

  function answer(text: string, requirement?: Requirement): string {
    if (text === 'no answer') return t('mail.change.noAnswer');
    // English mail has always given an answer as the API does.
    if (baseOf(language) === 'en' || !requirement) return text;
    const { type, options = [] } = requirement as Requirement & { options?: { value: string; label: Text }[] };
    const labelOf = (value: string): string => read(options.find((option) => option.value === value)?.label ?? value);
    if (type === 'choice') return labelOf(text) === text ? text.split(', ').map(labelOf).join(', ') : labelOf(text);
    if (type === 'boolean' && /^(true|false)$/.test(text)) return t(text === 'true' ? 'answer.yes' : 'answer.no');
    if (type === 'country' && /^[A-Z]{2}$/.test(text))
      return new Intl.DisplayNames(language, { type: 'region' }).of(text) ?? text;
    return type === 'document' ? reteller.phrase(text) : text;
  }

  function change({ label, message }: Problem): Problem {
    const requirement = requirements.find((each) => inDefaultLanguage(each.label) === label);
    const [from, to] = (/^Now: (.*?)\nProposed: (.*)$/s.exec(message)?.slice(1) ?? []).map((text) =>
      answer(text, requirement),
    );
    return { label: ofPolicy(label), message: from && to ? t('mail.change.fromTo', { from, to }) : message };
  }

  const problem = ({ label, message }: Problem): Problem => ({
    label: ofPolicy(label),
    message: reteller.text(message),
  });
  return { t, retell: reteller.text, ofPolicy, problem, change };
}
