import type { ReactNode } from 'react';
import type { FieldProps } from './field-props.js';
import { GroupField } from './group-field.js';
import { SingleField } from './single-field.js';

/** The input for a requirement of any type. */
export function AnswerField({ field, ...props }: FieldProps): ReactNode {
  return field.type === 'group' ? <GroupField field={field} {...props} /> : <SingleField field={field} {...props} />;
}
