import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFieldError } from '../components/form.js';
import { useRefusedText } from '../data/refused-entries.js';

/** The one field of a dialog that asks for a reason or a message. */
export function MessageField({ defaultValue, ...props }: TextareaProps & { name: string }): ReactNode {
  const refused = useRefusedText(props.name);
  const error = useFieldError(props.name);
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
