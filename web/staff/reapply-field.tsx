import type { ReactNode } from 'react';
import { type Entries, TextField } from '../components/form.js';
import { useRefusedText } from '../data/refused-entries.js';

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
