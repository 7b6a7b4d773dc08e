import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { Answers, PolicyField, PolicyRequirement } from '../../client/index.js';
import { inLanguage } from '../../domain/languages/policy-text.js';
import { api } from '../data/api.js';
import { wantedLanguages } from '../languages/choice.js';
import { t } from '../languages/translate.js';

/** A requirement, or a field of a group. */
export type Field = PolicyRequirement | PolicyField;
export type FieldOf<Type extends Field['type']> = Extract<Field, { type: Type }>;

/** A published version never changes, so it is read once. */
export function formQuery(version: number): UseQueryOptions<PolicyRequirement[]> {
  return queryOptions({
    queryKey: ['form', version] as readonly unknown[],
    queryFn: async ({ signal }) =>
      version === 0 ? [] : (await api.applications.form({ version }, { signal })).requirements,
    staleTime: 'static',
  });
}

export function textOf(text: PolicyRequirement['label'] = ''): string {
  return inLanguage(text, wantedLanguages());
}

/** For a label that the API gave in English, or else in the policy's first language. */
export function labelIn(form: PolicyRequirement[] | undefined, given: string): string {
  return textOf(form?.find(({ label }) => inLanguage(label, []) === given)?.label ?? given);
}

export function isMask(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('••••');
}

export function holdsMask(value: unknown): boolean {
  return JSON.stringify(value ?? null).includes('"••••');
}

export function isRecord(value: unknown): value is Answers {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A draft is kept as typed, perhaps under another version of the policy, so a value may have any shape. */
export function partsOf(value: unknown): Answers {
  return isRecord(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function stringOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function fileIdsOf(value: unknown): string[] {
  return listOf(partsOf(value).fileIds).filter((id) => typeof id === 'string');
}

/** The files of a document, or of every document in a group. */
export function fileIdsIn(field: Field, value: unknown): string[] {
  if (field.type !== 'group') return field.type === 'document' ? fileIdsOf(value) : [];
  return listOf(value).flatMap((entry) => field.fields.flatMap((part) => fileIdsIn(part, partsOf(entry)[part.key])));
}

export interface Section {
  /** The key of its first requirement, which is the same in every language. */
  id: string;
  title: string;
  requirements: PolicyRequirement[];
}

/** The sections in the policy's order, each with those of its requirements that are among `shown`. */
export function sectionsOf(form: PolicyRequirement[], shown: { key: string }[]): Section[] {
  const keys = new Set(shown.map(({ key }) => key));
  const sections = new Map<string, Section>();
  for (const requirement of form) {
    const title = textOf(requirement.section) || t('form.moreDetails');
    // The same in every language, so that a requirement whose section has no translation stays with its neighbours.
    const name = inLanguage(requirement.section ?? '', []) || title;
    const section = sections.get(name) ?? { id: requirement.key, title, requirements: [] };
    if (keys.has(requirement.key)) section.requirements.push(requirement);
    sections.set(name, section);
  }
  return [...sections.values()].filter(({ requirements }) => requirements.length > 0);
}
