import { useCallbackRef } from '@mantine/hooks';
import { memo, type ReactNode } from 'react';
import { useLanguage } from '../../languages/translate.js';
import { RequirementKeyContext } from '../files/failed-uploads.js';
import type { FieldProps } from './field-props.js';
import { GroupField } from './group-field.js';
import { SingleField } from './single-field.js';

function AnyField({ field, ...props }: FieldProps): ReactNode {
  // This component is memoised, so it must subscribe to a change of language itself.
  useLanguage();
  return (
    <RequirementKeyContext value={field.key}>
      {field.type === 'group' ? <GroupField field={field} {...props} /> : <SingleField field={field} {...props} />}
    </RequirementKeyContext>
  );
}

function isSame(before: FieldProps, after: FieldProps): boolean {
  const sameFaults = JSON.stringify(before.faults) === JSON.stringify(after.faults);
  return before.field === after.field && before.value === after.value && sameFaults;
}

const RememberedField = memo(AnyField, isSame);

/** The input for a requirement of any type. A form may have 200, so a keystroke redraws only its own. */
export function AnswerField({ onChange, ...props }: FieldProps): ReactNode {
  return <RememberedField {...props} onChange={useCallbackRef(onChange)} />;
}
