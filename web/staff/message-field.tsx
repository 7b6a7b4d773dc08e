import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** The one field of a dialog that asks for a reason or a message. */
export function MessageField(props: TextareaProps): ReactNode {
  return <Textarea autosize minRows={4} maxRows={12} dir="auto" data-autofocus {...props} />;
}
