import { Group, Text } from '@mantine/core';
import { Check, CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Editing } from './use-draft-editor.js';

export function SaveStatus({ editing: { draft, edits, failure } }: { editing: Editing }): ReactNode {
  const saving = Object.keys(edits).length > 0;
  const saved = !saving && draft.updatedAt !== null;
  return (
    <Group gap={6} wrap="nowrap" justify="center" c={failure ? 'var(--warn)' : 'dimmed'}>
      {failure ? <CloudOff size={14} /> : saved && <Check size={14} />}
      <Text size="xs" role={failure && 'alert'}>
        {failure
          ? `Not saved. ${failure}`
          : saving
            ? 'Saving…'
            : saved
              ? 'Saved. You can go on later, on any device.'
              : 'We save as you type.'}
      </Text>
    </Group>
  );
}
