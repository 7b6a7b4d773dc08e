import { Group, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent, ReactNode } from 'react';
import type { ProfileEdit } from '../../client/index.js';
import type { FieldErrors } from '../data/errors.js';
import { t } from '../languages/translate.js';
import { businessLabels } from './business.js';
import { useFieldErrors } from './form.js';

export type Contact = Required<Omit<ProfileEdit, 'businessName' | 'seen'>>;

const longestDescription = 2_000;

interface ContactFieldsProps {
  value: Contact;
  /** What is known to be wrong before the form is sent. */
  errors?: FieldErrors;
  onChange(edit: Partial<Contact>): void;
}

/** The fields that an application and a vendor's profile share. */
export function ContactFields({ value, errors, onChange }: ContactFieldsProps): ReactNode {
  const refused = useFieldErrors();
  const field = (name: keyof Contact): object => ({
    name,
    label: businessLabels()[name],
    value: value[name],
    error: refused[name] ?? errors?.[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onChange({ [name]: target.value }),
  });
  const length = [...value.businessDescription.trim().normalize()].length;
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        {/* Not type="email": browsers refuse international addresses that the API takes. */}
        <TextInput
          {...field('businessEmail')}
          inputMode="email"
          autoComplete="email"
          autoCapitalize="none"
          spellCheck={false}
        />
        <TextInput {...field('businessPhone')} type="tel" autoComplete="tel" />
      </SimpleGrid>
      <Textarea
        {...field('businessDescription')}
        dir="auto"
        autosize
        minRows={4}
        maxRows={14}
        description={
          <Group component="span" justify="space-between" align="flex-start" wrap="nowrap">
            <span>{t('business.descriptionHint')}</span>
            <Text span inherit flex="none" c={length > longestDescription ? 'var(--bad)' : undefined}>
              {length} / {longestDescription}
            </Text>
          </Group>
        }
      />
    </>
  );
}
