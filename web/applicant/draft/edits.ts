import type { Answers, Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { type Field, isRecord, textOf } from '../../answers/form.js';
import { type Business, businessLabels } from '../../components/business.js';
import { t } from '../../languages/translate.js';

export type Typed = Business & { answers: Answers; replies: Record<string, string>; step?: string };
export type Edits = Partial<Typed>;

/** Values by their place in the form, such as `slug`, `answers.iban` or `replies.iban`. */
export type ByPlace = Record<string, unknown>;

export const businessFields = Object.keys(businessLabels()) as (keyof Business)[];

/** The form's values: edits override the draft, and the draft the application that it amends. A missing answer is null. */
export function typedOf(
  form: PolicyRequirement[],
  amended: Application | undefined,
  draft: Draft,
  edits: Edits = {},
): Typed {
  const business = Object.fromEntries(
    businessFields.map((name) => [name, edits[name] ?? draft[name] ?? amended?.[name] ?? '']),
  );
  // A consent that was rejected has to be given anew.
  const unticked = (amended?.requirements ?? []).filter(
    ({ type, state }) => type === 'consent' && state === 'rejected',
  );
  const answers: Answers = {
    ...amended?.answers,
    ...Object.fromEntries(unticked.map(({ key }) => [key, null])),
    ...draft.answers,
    ...edits.answers,
  };
  return {
    ...(business as Business),
    replies: { ...draft.replies, ...edits.replies },
    step: edits.step ?? draft.step ?? undefined,
    answers: Object.fromEntries(form.map(({ key }) => [key, answers[key] ?? null])),
  };
}

export function byPlace({ answers = {}, replies = {}, ...fields }: Edits): ByPlace {
  const within = (part: string, values: Answers): ByPlace =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`${part}.${key}`, value]));
  return { ...fields, ...within('answers', answers), ...within('replies', replies) };
}

export function editsOf(values: ByPlace): Edits {
  const edits: Answers = {};
  for (const [place, value] of Object.entries(values)) {
    const [part = '', key] = place.split('.');
    edits[part] = key === undefined ? value : { ...(edits[part] as Answers), [key]: value };
  }
  return edits;
}

/** The requirement that an answer or a reply at this place is for. */
export function requirementAt(form: PolicyRequirement[], place: string): PolicyRequirement | undefined {
  return form.find(({ key }) => key === place.split('.')[1]);
}

/** What is asked at this place. There is nothing if a newer policy has dropped the requirement. */
export function fieldAt(form: PolicyRequirement[], place: string): Field | undefined {
  const requirement = requirementAt(form, place);
  if (place.startsWith('answers.')) return requirement;
  const label = requirement
    ? t('common.actionOn', { action: t('form.isRight'), label: textOf(requirement.label) })
    : businessLabels()[place as keyof Business];
  return label ? { key: place, type: 'text', label, required: true } : undefined;
}

export function onlyPlaces(values: ByPlace, keep: (place: string) => boolean): ByPlace {
  return Object.fromEntries(Object.entries(values).filter(([place]) => keep(place)));
}

/** Postgres gives an object's keys back in an order of its own. */
function inOrder(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.entries(value).sort(([one], [other]) => one.localeCompare(other)) : value;
}

export function saySame(one: Typed, other: Typed): boolean {
  const [first, second] = [one, other].map(({ step, ...said }) => JSON.stringify(said, inOrder));
  return first === second;
}
