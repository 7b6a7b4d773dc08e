import { z } from 'zod';
import { answerKey, mapping, word } from './parts.js';
import type { Requirement } from './policy.js';
import { partyTypes } from './sanctions-lists.js';
import type { Field } from './types/answer-type.js';
import { fieldsOf, type Group } from './types/group.js';

// One entry of a sanctions check's `parties`: which answers name somebody to screen.

const keys = {
  each: answerKey.optional().describe('A group. Each entry is a party, and `name` and `born` are keys of its fields.'),
  name: answerKey.describe('The key of the answer that has the name.'),
  born: answerKey.optional().describe('The key of the answer that has the date of birth.'),
  type: word(partyTypes).optional().describe('By default, either.'),
};

export const writtenPartySchema = mapping(keys);
export type WrittenParty = z.infer<typeof writtenPartySchema>;

const partyParts = ['name', 'born'] as const;

export const partyDefinitionSchema = z
  .object({ ...keys, sensitive: z.array(z.enum(partyParts)).describe('The parts that a hit shows masked.') })
  .meta({ id: 'PartyDefinition' });
export type PartyDefinition = z.infer<typeof partyDefinitionSchema>;

/** The fields that a party's `name` and `born` choose from. */
export function fieldsFor({ each }: WrittenParty, requirements: Requirement[]): Field[] {
  if (each === undefined) return requirements;
  const group = requirements.find(({ key, type }) => key === each && type === 'group');
  return group ? fieldsOf(group as Field as Group) : [];
}

export function compileParty(written: WrittenParty, requirements: Requirement[]): PartyDefinition {
  const fields = fieldsFor(written, requirements);
  const sensitive = partyParts.filter((part) => fields.some((field) => field.key === written[part] && field.sensitive));
  return { ...written, sensitive };
}

export const keysReadFor = ({ each, name, born }: WrittenParty): string[] =>
  each === undefined ? [name, born ?? []].flat() : [each];
