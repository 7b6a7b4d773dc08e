import { Button, Group, Stack, Text } from '@mantine/core';
import { Plus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { t } from '../../languages/translate.js';
import { type FieldOf, isMask, listOf, partsOf, textOf } from '../form.js';
import { faultsIn, type FieldProps, FieldSet, messageOf } from './field-props.js';
import { SingleField } from './single-field.js';

export function GroupField({ field, value, faults, onChange }: FieldProps<FieldOf<'group'>>): ReactNode {
  // The first edit notes where each masked entry stood, so that its secrets stay with it whatever else changes.
  const entries = listOf(value)
    .map(partsOf)
    .map((entry, index) => (Object.values(entry).some(isMask) ? { $entry: index, ...entry } : entry));
  const list = useRef<HTMLDivElement>(null);
  // An entry's key outlives the removal of one before it, so that an upload ends in the entry where it began.
  const [removedKeys, setRemovedKeys] = useState<number[]>([]);
  const keys = [...Array(entries.length + removedKeys.length).keys()].filter((key) => !removedKeys.includes(key));

  function add(): void {
    flushSync(() => onChange([...entries, {}]));
    list.current?.lastElementChild?.querySelector<HTMLElement>('input:not([hidden]), select, textarea')?.focus();
  }

  function remove(index: number): void {
    setRemovedKeys([...removedKeys, keys[index] as number]);
    onChange(entries.toSpliced(index, 1));
  }

  return (
    <FieldSet field={field} error={messageOf(faults, [...entries.keys()])}>
      <Stack ref={list} gap="xs" display={entries.length === 0 ? 'none' : undefined}>
        {entries.map((entry, index) => (
          <Stack
            key={keys[index]}
            className="parts"
            role="group"
            aria-label={`${textOf(field.label)} ${index + 1}`}
            gap="sm"
          >
            <Group justify="space-between">
              <Text c="dimmed" size="xs" fw={500}>
                {t('field.entry', { position: index + 1, count: entries.length })}
              </Text>
              <Button variant="default" size="compact-xs" onClick={() => remove(index)}>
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
          <Button variant="default" size="xs" leftSection={<Plus size={14} />} onClick={add}>
            {entries.length === 0 ? t('field.addOne') : t('field.addAnother')}
          </Button>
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
