import { isDeepStrictEqual } from 'node:util';
import type { FieldError } from '../errors.js';
import type { Keyring } from '../keyring.js';
import { sentence } from '../languages/message.js';
import { advice } from '../nearest.js';
import { newBudget } from './cel/cost.js';
import type { Policy } from './compile.js';
import { inDefaultLanguage } from './parts.js';
import type { Requirement } from './policy.js';
import type { AnswerChange, Answers } from './requirement.js';
import { collecting, type Context, type FoundDocument, isMask } from './types/answer-type.js';
import { typeOf } from './types/index.js';
import { dayOf } from './types/plain/date.js';

export const maxAnswerBytes = 131_072;
const maxUnknownKeys = 20;

export interface Reading {
  applicable: Requirement[];
  /** Whole and in their normal form, in the policy's order. */
  answers: Answers;
  /** Those whose answer is not the one that was held. */
  changed: Requirement[];
  errors: FieldError[];
}

/** The path stops at the key, so that a client finds each answer's errors in one place. */
export function answerError(key: string, { path, ...error }: FieldError): FieldError {
  return { path: ['answers', key], ...error, ...(path.length > 0 && { field: path }) };
}

export function sizeErrors(answers: Answers): FieldError[] {
  if (Buffer.byteLength(JSON.stringify(answers)) <= maxAnswerBytes) return [];
  const size = `${maxAnswerBytes / 1_024} KiB`;
  return [{ path: ['answers'], code: 'too_big', ...sentence('server.text.tooLargeInAll', { size }) }];
}

export function unknownKeyErrors({ requirements }: Policy, sent: object, field = 'answers'): FieldError[] {
  const known = requirements.map(({ key }) => key);
  return Object.keys(sent)
    .filter((key) => !known.includes(key))
    .slice(0, maxUnknownKeys)
    .map((key) => ({
      path: [field, key.slice(0, 64)],
      code: 'unrecognized_keys',
      message: `The policy has no such requirement.${advice(key, known)}`,
    }));
}

function contextOf(earlier: Requirement[], answers: Answers, now: number): Context {
  const given = earlier.filter(({ key }) => key in answers);
  const [country, another] = new Set(given.flatMap((each) => typeOf(each).countryOf?.(answers[each.key]) ?? []));
  return { country: another ? undefined : country, today: dayOf(now) };
}

export function documentsIn(requirement: Requirement, answers: Answers): FoundDocument[] {
  return requirement.key in answers ? typeOf(requirement).documents(answers[requirement.key], requirement) : [];
}

function readAnswer(requirement: Requirement, sent: unknown, held: unknown, context: Context): unknown {
  const type = typeOf(requirement);
  const typed = type.unmask(sent, held, requirement);
  if (type.isMissing(typed, requirement)) return undefined;
  return type.read(typed, requirement, { ...context, wasGivenEarlier: isDeepStrictEqual(typed, held) });
}

function pastDayErrors(documents: FoundDocument[], now: number): FieldError[] {
  const today = dayOf(now);
  return documents
    .filter(({ mustBeCurrent, expiresOn }) => mustBeCurrent && expiresOn !== undefined && expiresOn <= today)
    .map(({ path }) => ({ path: [...path, 'expiresOn'], code: 'too_small', ...sentence('server.date.future') }));
}

/** Lays what was sent over what is held, in the policy's order, since each answer may decide whether a later one applies. */
export function readAnswers(policy: Policy, sent: Answers, held: Answers, now: number, budget = newBudget()): Reading {
  const applicable: Requirement[] = [];
  const answers: Answers = {};
  const errors = sizeErrors(sent);
  if (errors.length > 0) return { ...readAnswers(policy, {}, held, now), errors };

  const isChanged = ({ key }: Requirement): boolean => !isDeepStrictEqual(answers[key], held[key]);
  for (const requirement of policy.requirements) {
    const { key } = requirement;
    if (policy.conditions.get(key)?.({ answers }, budget) === false) continue;
    const faults: FieldError[] = [];
    const read = (): unknown => readAnswer(requirement, sent[key], held[key], contextOf(applicable, answers, now));
    const value = sent[key] === undefined ? held[key] : collecting(faults, [], read);
    if (value !== undefined) answers[key] = value;
    if (isChanged(requirement)) faults.push(...pastDayErrors(documentsIn(requirement, answers), now));
    errors.push(...faults.map((fault) => answerError(key, fault)));
    applicable.push(requirement);
  }
  errors.push(...unknownKeyErrors(policy, sent), ...sizeErrors(answers));
  return { applicable, answers, changed: policy.requirements.filter(isChanged), errors };
}

export interface StoredAnswers {
  /** As they may be shown: a sensitive one is masked. */
  answers: Answers;
  sealedAnswers: Record<string, string>;
}

type Given = Pick<Reading, 'applicable' | 'answers'>;

export function masked({ applicable, answers }: Given): Answers {
  const given = applicable.filter(({ key }) => key in answers);
  return Object.fromEntries(given.map((each) => [each.key, typeOf(each).mask(answers[each.key], each)]));
}

/** A sealed answer is bound to its application, so that approval can give it to the vendor without a key. */
export function sealAnswers(reading: Given, applicationId: string, keyring: Keyring): StoredAnswers {
  const secret = reading.applicable.filter((each) => each.key in reading.answers && typeOf(each).hasSecrets(each));
  const seal = (key: string): string => keyring.seal(JSON.stringify(reading.answers[key]), `${applicationId}/${key}`);
  return { answers: masked(reading), sealedAnswers: Object.fromEntries(secret.map(({ key }) => [key, seal(key)])) };
}

export function openAnswers(
  { answers, sealedAnswers }: StoredAnswers,
  applicationId: string,
  keyring: Keyring,
): Answers {
  const opened = Object.entries(sealedAnswers).map(([key, sealed]) => [
    key,
    JSON.parse(keyring.open(sealed, `${applicationId}/${key}`)) as unknown,
  ]);
  return { ...answers, ...(Object.fromEntries(opened) as Answers) };
}

/** `shown` are answers as they may be shown. */
export function answerAsText(requirement: Requirement, shown: Answers): string | null {
  const answer = shown[requirement.key];
  if (answer === undefined) return null;
  return isMask(answer) ? answer : typeOf(requirement).asText(answer, requirement);
}

/** For buyers to read, so true and false are words. */
export function answerForBuyers(requirement: Requirement, shown: Answers): string | null {
  const inWords = (_key: string, value: unknown): unknown =>
    typeof value !== 'boolean' ? value : value ? 'Yes' : 'No';
  const answer = JSON.stringify({ [requirement.key]: shown[requirement.key] });
  return answerAsText(requirement, JSON.parse(answer, inWords) as Answers);
}

export function answerChanges(changed: Requirement[], before: Answers, after: Answers): AnswerChange[] {
  return changed.map((requirement) => ({
    key: requirement.key,
    label: inDefaultLanguage(requirement.label),
    from: answerAsText(requirement, before),
    to: answerAsText(requirement, after),
  }));
}
