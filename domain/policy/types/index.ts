import type { Field } from './answer-type.js';
import { consentType } from './consent.js';
import { type AnyAnswerType, fieldTypes } from './field-types.js';
import { groupType } from './group.js';

export const answerTypes = { ...fieldTypes, group: groupType, consent: consentType };

export type TypeName = keyof typeof answerTypes;
export const typeNames = Object.keys(answerTypes) as [TypeName];

export function typeOf({ type }: Field): AnyAnswerType {
  return answerTypes[type as TypeName];
}
