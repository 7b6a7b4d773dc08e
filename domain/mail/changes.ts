import { translateLegacyPhrase } from '../languages/legacy-messages.js';
import { countryIn, phrase, sentence } from '../languages/message.js';
import { baseOf, type Text } from '../languages/policy-text.js';
import { inDefaultLanguage } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import type { AnswerChange, Problem } from '../policy/requirement.js';
import type { Wording } from './wording.js';

/** A proposed change, as a mail stores it. 0.7.0 writes and reads only `label` and `message`. */
export type MailedChange = Problem & Partial<AnswerChange>;

export function mailedChange(change: AnswerChange): MailedChange {
  const none = phrase('mail.change.noAnswer');
  const { message } = sentence('mail.change.fromTo', { from: change.from ?? none, to: change.to ?? none });
  return { ...change, message };
}

/** Mail that 0.7.0 queued has the two answers only in its English message. */
function legacyAnswers(message: string): (string | null)[] {
  const answers = /^Now: (.*?)\nProposed: (.*)$/s.exec(message)?.slice(1) ?? [];
  return answers.map((answer) => (answer === 'no answer' ? null : answer));
}

function wordAnswer(text: string | null, requirement: Requirement | undefined, wording: Wording): string {
  const { t, translator, inLanguage } = wording;
  if (text === null) return t('mail.change.noAnswer');
  // English mail gives an answer as the API does.
  if (baseOf(translator.language) === 'en' || !requirement) return text;
  const { type, options = [] } = requirement as Requirement & { options?: { value: string; label: Text }[] };
  const labelOf = (value: string): string => inLanguage(options.find((each) => each.value === value)?.label ?? value);
  if (type === 'choice') return labelOf(text) === text ? text.split(', ').map(labelOf).join(', ') : labelOf(text);
  if (type === 'boolean' && /^(true|false)$/.test(text)) return t(text === 'true' ? 'answer.yes' : 'answer.no');
  if (type === 'country' && /^[A-Z]{2}$/.test(text)) return countryIn(translator.language, text);
  return type === 'document' ? translateLegacyPhrase(translator, text) : text;
}

export function wordChange(change: MailedChange, wording: Wording): Problem {
  const { t, ofPolicy, requirements } = wording;
  const [from = null, to = null] = change.key ? [change.from, change.to] : legacyAnswers(change.message);
  const requirement = requirements.find(({ label }) => inDefaultLanguage(label) === change.label);
  const now = wordAnswer(from, requirement, wording);
  const looksTheSame = from !== null && to === sentence('phrase.notTheSame', { what: from }).message;
  const proposed = looksTheSame ? t('phrase.notTheSame', { what: now }) : wordAnswer(to, requirement, wording);
  return { label: ofPolicy(change.label), message: t('mail.change.fromTo', { from: now, to: proposed }) };
}
