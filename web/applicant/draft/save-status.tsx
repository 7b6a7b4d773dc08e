import { Group, Text } from '@mantine/core';
import { Check, CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError } from '../../../client/index.js';
import { textOf } from '../../answers/form.js';
import { describeFailure } from '../../data/errors.js';
import { t } from '../../languages/translate.js';
import { fieldAt } from './edits.js';
import type { Editing } from './use-draft-editor.js';

function whyNotSaved({ form, failure, overtaken }: Editing): string | undefined {
  if (!failure) return Object.keys(overtaken).length > 0 ? t('draft.awaitsChoice') : undefined;
  // A refusal's path is `changes`, and then the place.
  const path = failure instanceof ApiError ? failure.errors[0]?.path : undefined;
  const field = path && fieldAt(form, path.slice(1, 3).join('.'));
  const cause = describeFailure(failure);
  return field ? t('draft.refusedAt', { label: textOf(field.label), cause }) : cause;
}

export function SaveStatus({ editing }: { editing: Editing }): ReactNode {
  const cause = whyNotSaved(editing);
  const saving = Object.keys(editing.edits).length > 0;
  const saved = !saving && editing.draft.updatedAt !== null;
  return (
    <Group gap={6} wrap="nowrap" justify="center" c={cause ? 'var(--warn)' : 'dimmed'}>
      {cause ? <CloudOff size={14} /> : saved && <Check size={14} />}
      <Text size="xs" role={cause && 'alert'}>
        {cause
          ? t('draft.notSaved', { cause })
          : saving
            ? t('draft.saving')
            : saved
              ? t('draft.saved')
              : t('draft.autosave')}
      </Text>
    </Group>
  );
}
