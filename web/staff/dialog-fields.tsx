import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Entries, TextField, useFieldErrors } from '../components/form.js';
import { useRefusedText } from '../data/refused-entries.js';

/** The one field of a dialog that asks for a reason or a message. */
export function MessageField({ defaultValue, ...props }: TextareaProps & { name: string }): ReactNode {
  const refused = useRefusedText(props.name);
  const error = useFieldErrors()[props.name];
  const text = props.value === undefined ? (refused ?? defaultValue) : undefined;
  return (
    <Textarea
      autosize
      minRows={4}
      maxRows={12}
      dir="auto"
      data-autofocus
      defaultValue={text}
      error={error}
      {...props}
    />
  );
}

/** For undoing something that was done to a vendor. */
export function OptionalReason(): ReactNode {
  return (
    <MessageField
      name="reason"
      label="Reason"
      description="Optional. It goes on the timeline, and the vendor does not see it."
      minRows={2}
    />
  );
}

/** How long the applicant must wait after this rejection, in place of the policy's wait. */
export function ReapplyField(): ReactNode {
  return (
    <TextField
      name="reapplyAfter"
      type="number"
      min={0}
      max={18_250}
      label="Days until they may apply again"
      description="Leave it empty for the policy's wait, if it has one. With 0 they may apply at once."
      defaultValue={useRefusedText('reapplyAfter')}
    />
  );
}

export function reapplyAfterIn({ text }: Entries): string | undefined {
  return text('reapplyAfter') === '' ? undefined : `${Number(text('reapplyAfter'))}d`;
}
