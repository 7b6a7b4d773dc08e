import { Textarea, TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { t } from '../../languages/translate.js';
import { type FieldOf, stringOf } from '../form.js';
import { captionsOf, type FieldProps, messageOf } from './field-props.js';

export const identifierInput = { autoComplete: 'off', autoCapitalize: 'characters', spellCheck: false };
const addressInput = { autoCapitalize: 'none', spellCheck: false };

/** The keyboard and autofill for each type. Browsers' own `url` and `email` inputs refuse what the API takes. */
const inputs = {
  text: { dir: 'auto' },
  date: { type: 'date', max: '9999-12-31', styles: { wrapper: { maxWidth: '12rem' } } },
  url: { ...addressInput, inputMode: 'url', autoComplete: 'url', placeholder: 'example.com' },
  email: { ...addressInput, inputMode: 'email', autoComplete: 'email' },
  phone: { type: 'tel', autoComplete: 'tel' },
  vat: identifierInput,
  iban: identifierInput,
} satisfies Record<string, TextInputProps>;

export const dateInput: TextInputProps = inputs.date;

export function LineField({ field, value, faults, onChange }: FieldProps<FieldOf<keyof typeof inputs>>): ReactNode {
  const common = {
    ...captionsOf(field, messageOf(faults)),
    // A browser would remember what was typed, or send it off to check its spelling.
    ...(field.sensitive && { autoComplete: 'off', spellCheck: false }),
    ...(field.type === 'text' && field.example && { placeholder: field.example }),
    value: stringOf(value),
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value || null),
  };
  if (field.type === 'text' && field.multiline)
    return <Textarea {...common} dir="auto" autosize minRows={3} maxRows={14} />;
  return <TextInput {...inputs[field.type]} {...common} />;
}

/** "1,5" has a decimal comma, but in "1,500" and "25.000" the mark could as well part the thousands. */
const ambiguous = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Text that is not a number is sent as typed, for the API to refuse. */
function numberOf(text: string): unknown {
  if (ambiguous.test(text.trim())) return text;
  const plain = text.replace(/\s/g, '').replace(',', '.');
  if (plain === '') return null;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : text;
}

export function NumberField({ field, value, faults, onChange }: FieldProps<FieldOf<'number'>>): ReactNode {
  // "1." and "1.0" are both 1, and must stay as typed.
  const [typed, setTyped] = useState('');
  const advice = typeof value === 'string' && t('field.numberAdvice');
  const fault = messageOf(faults);
  return (
    <TextInput
      {...captionsOf(field, fault && (advice || fault))}
      // A phone's decimal keyboard may have no minus.
      inputMode={(field.min ?? -1) >= 0 ? 'decimal' : 'text'}
      autoComplete="off"
      styles={dateInput.styles}
      value={numberOf(typed) === value ? typed : String(value ?? '')}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(numberOf(target.value));
      }}
    />
  );
}
