import { Anchor, Group, Text } from '@mantine/core';
import { Lock } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { SmallButton } from '../../components/buttons.js';
import { t } from '../../languages/translate.js';
import { DocumentField } from '../files/document-field.js';
import { type Field, type FieldOf, isMask } from '../form.js';
import { BooleanField, ChoiceField, ConsentField, CountryField } from './chosen-fields.js';
import { AddressField, TaxIdField } from './composite-fields.js';
import { type FieldProps, FieldSet, messageOf } from './field-props.js';
import { LineField, NumberField } from './typed-fields.js';

type SingleType = Exclude<Field['type'], 'group'>;

const inputs: { [Type in SingleType]: (props: FieldProps<FieldOf<Type>>) => ReactNode } = {
  text: LineField,
  date: LineField,
  url: LineField,
  email: LineField,
  phone: LineField,
  vat: LineField,
  iban: LineField,
  number: NumberField,
  boolean: BooleanField,
  choice: ChoiceField,
  country: CountryField,
  consent: ConsentField,
  address: AddressField,
  taxId: TaxIdField,
  document: DocumentField,
};

/** The input for any answer but a group. A sensitive one that was sent earlier comes back masked, and is kept or replaced whole. */
export function SingleField(props: FieldProps<FieldOf<SingleType>>): ReactNode {
  const { field, value, faults, onChange } = props;
  const place = useRef<HTMLDivElement>(null);
  const Input = inputs[field.type] as (props: FieldProps<FieldOf<SingleType>>) => ReactNode;

  const [replaced, setReplaced] = useState<unknown>();

  function replace(): void {
    setReplaced(value);
    flushSync(() => onChange(null));
    place.current?.querySelector<HTMLElement>('input, select, textarea')?.focus();
  }

  return (
    <div ref={place}>
      {isMask(value) ? (
        <FieldSet field={field} error={messageOf(faults)}>
          <Group className="quote" gap="xs" py={4} pr={4}>
            <Lock size={14} color="var(--dimmed)" />
            <Text flex={1}>{value}</Text>
            <SmallButton onClick={replace}>{t('field.replace')}</SmallButton>
          </Group>
        </FieldSet>
      ) : (
        <>
          <Input {...props} />
          {isMask(replaced) && (
            <Anchor component="button" type="button" size="sm" mt={4} onClick={() => onChange(replaced)}>
              {t('field.keep', { answer: replaced })}
            </Anchor>
          )}
        </>
      )}
    </div>
  );
}
