import { Group, Text } from '@mantine/core';
import { Check, CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../languages/translate.js';
import type { Editing } from './use-draft-editor.js';

export function SaveStatus({ editing: { draft, edits, failure } }: { editing: Editing }): ReactNode {
  const saving = Object.keys(edits).length > 0;
  const saved = !saving && draft.updatedAt !== null;
  return (
    <Group gap={6} wrap="nowrap" justify="center" c={failure ? 'var(--warn)' : 'dimmed'}>
      {failure ? <CloudOff size={14} /> : saved && <Check size={14} />}
      <Text size="xs" role={failure && 'alert'}>
        {failure
          ? t('draft.notSaved', { cause: failure })
          : saving
            ? t('draft.saving')
            : saved
              ? t('draft.saved')
              : t('draft.autosave')}
      </Text>
    </Group>
  );
}
