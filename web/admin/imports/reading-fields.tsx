import { Checkbox, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ImportOptions } from '../../../client/index.js';
import type { Entries } from '../../components/form.js';

const unsaid = { value: '', label: 'Only where it is clear' };

const choices = {
  dateOrder: [
    'Dates',
    [unsaid, { value: 'dmy', label: 'Day first: 31/03/2027' }, { value: 'mdy', label: 'Month first: 03/31/2027' }],
  ],
  decimalMark: [
    'Numbers',
    [unsaid, { value: 'point', label: 'Decimal point: 1,234.5' }, { value: 'comma', label: 'Decimal comma: 1.234,5' }],
  ],
  encoding: [
    'Code page, if not Unicode',
    [
      { value: '', label: 'Tell from the text' },
      ...Object.entries({
        'windows-1252': 'Western European',
        'windows-1250': 'Central European',
        'windows-1251': 'Cyrillic',
        'windows-1253': 'Greek',
        'windows-1254': 'Turkish',
        'windows-1255': 'Hebrew',
        'windows-1256': 'Arabic',
        'windows-1257': 'Baltic',
        shift_jis: 'Japanese',
        gb18030: 'Simplified Chinese',
        big5: 'Traditional Chinese',
        'euc-kr': 'Korean',
      }).map(([value, label]) => ({ value, label })),
    ],
  ],
} as const;

export function readingOptionsIn({ text }: Entries): ImportOptions {
  const chosen = Object.fromEntries(Object.keys(choices).map((name) => [name, text(name) || undefined]));
  return { ...chosen, includeErased: text('includeErased') !== '' };
}

/** The options that change what a dry run finds. */
export function ReadingFields({ given = {}, stacked }: { given?: ImportOptions; stacked?: boolean }): ReactNode {
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: stacked ? 1 : 3 }} spacing="sm">
        {Object.entries(choices).map(([name, [label, data]]) => (
          <NativeSelect
            key={name}
            name={name}
            label={label}
            data={data}
            defaultValue={given[name as keyof typeof choices]}
          />
        ))}
      </SimpleGrid>
      <Checkbox
        name="includeErased"
        label="Bring back sellers who have been erased"
        description="Only if they have asked for it. Otherwise their rows fail."
        defaultChecked={given.includeErased === true}
      />
    </>
  );
}
