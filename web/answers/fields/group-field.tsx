import { Button, Group, Stack } from '@mantine/core';
import { Plus } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Answers } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { Hint } from '../../components/text.js';
import { t } from '../../languages/translate.js';
import { type FieldOf, listOf, partsOf, textOf } from '../form.js';
import { faultsIn, type FieldProps, FieldSet, messageOf } from './field-props.js';
import { SingleField } from './single-field.js';

export function GroupField({ field, value, faults, onChange }: FieldProps<FieldOf<'group'>>): ReactNode {
  // The first edit notes where each entry stood. Its secrets, its uploads and another device's edits then stay with it,
  // whatever is removed before it.
  const entries = listOf(value).map((entry, index): Answers => ({ $entry: index, ...partsOf(entry) }));
  const list = useRef<HTMLDivElement>(null);

  function add(): void {
    flushSync(() => onChange([...entries, { $entry: Math.random().toString(36).slice(2) }]));
    list.current?.lastElementChild?.querySelector<HTMLElement>('input:not([hidden]), select, textarea')?.focus();
  }

  return (
    <FieldSet field={field} error={messageOf(faults, [...entries.keys()])}>
      <Stack ref={list} gap="xs" display={entries.length === 0 ? 'none' : undefined}>
        {entries.map((entry, index) => (
          <Stack
            key={String(entry.$entry)}
            className="parts"
            role="group"
            aria-label={`${textOf(field.label)} ${index + 1}`}
            gap="sm"
          >
            <Group justify="space-between">
              <Hint fw={500}>{t('field.entry', { position: index + 1, count: entries.length })}</Hint>
              <Button variant="default" size="compact-xs" onClick={() => onChange(entries.toSpliced(index, 1))}>
                {t('common.remove')}
              </Button>
            </Group>
            {field.fields.map((part) => (
              <SingleField
                key={part.key}
                field={{ ...part, sensitive: part.sensitive || field.sensitive }}
                value={entry[part.key]}
                faults={faultsIn(faultsIn(faults, index), part.key)}
                onChange={(answer) => onChange(entries.with(index, { ...entry, [part.key]: answer }))}
              />
            ))}
          </Stack>
        ))}
      </Stack>
      <Group gap="xs">
        {entries.length < (field.max ?? Infinity) && (
          <SmallButton leftSection={<Plus size={14} />} onClick={add}>
            {entries.length === 0 ? t('field.addOne') : t('field.addAnother')}
          </SmallButton>
        )}
        {field.min === 0 && entries.length === 0 && (
          <Button
            variant={Array.isArray(value) ? 'light' : 'default'}
            size="xs"
            aria-pressed={Array.isArray(value)}
            onClick={() => onChange([])}
          >
            {t('field.noEntries')}
          </Button>
        )}
      </Group>
    </FieldSet>
  );
}
