import { Anchor, Button, Checkbox, type ComboboxItem, NativeSelect, Radio } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { t } from '../../languages/translate.js';
import { countryChoices } from '../countries.js';
import { type FieldOf, listOf, stringOf, textOf } from '../form.js';
import { captionsOf, type FieldProps, FieldSet, labelOf, messageOf } from './field-props.js';

const mostRadios = 6;

export const noChoice = (): ComboboxItem => ({ value: '', label: t('field.choose') });

interface Option {
  value: string | boolean;
  label: string;
}

function Radios({ field, value, faults, onChange, options }: FieldProps & { options: Option[] }): ReactNode {
  const name = useId();
  return (
    <FieldSet field={field} error={messageOf(faults)}>
      <div className="options">
        {options.map((option) => (
          <Radio
            key={String(option.value)}
            name={name}
            label={<bdi>{option.label}</bdi>}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
        ))}
      </div>
      {!field.required && options.some((option) => option.value === value) && (
        <Button variant="subtle" size="compact-xs" w="fit-content" onClick={() => onChange(null)}>
          {t('field.clear')}
        </Button>
      )}
    </FieldSet>
  );
}

function Select({ field, value, faults, onChange, options }: FieldProps & { options: ComboboxItem[] }): ReactNode {
  return (
    <NativeSelect
      {...captionsOf(field, messageOf(faults))}
      data={[noChoice(), ...options]}
      value={stringOf(value)}
      onChange={({ target }) => onChange(target.value || null)}
    />
  );
}

export function ChoiceField(props: FieldProps<FieldOf<'choice'>>): ReactNode {
  const { field, value, faults, onChange } = props;
  const options = field.options.map((option) => ({ value: option.value, label: textOf(option.label) }));
  if (!field.multiple)
    return options.length > mostRadios ? (
      <Select {...props} options={options} />
    ) : (
      <Radios {...props} options={options} />
    );

  const chosen = options.map((option) => option.value).filter((each) => listOf(value).includes(each));
  return (
    <FieldSet field={field} error={messageOf(faults)}>
      <div className="options">
        {options.map((option) => (
          <Checkbox
            key={option.value}
            label={<bdi>{option.label}</bdi>}
            checked={chosen.includes(option.value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, option.value] : chosen.filter((each) => each !== option.value))
            }
          />
        ))}
      </div>
    </FieldSet>
  );
}

export function BooleanField(props: FieldProps<FieldOf<'boolean'>>): ReactNode {
  const yesOrNo = [
    { value: true, label: t('answer.yes') },
    { value: false, label: t('answer.no') },
  ];
  return <Radios {...props} options={yesOrNo} />;
}

export function CountryField(props: FieldProps<FieldOf<'country'>>): ReactNode {
  return <Select {...props} options={countryChoices(props.field.countries)} />;
}

export function ConsentField({ field, value, faults, onChange }: FieldProps<FieldOf<'consent'>>): ReactNode {
  const { label, help, required, url, version } = field;
  const error = messageOf(faults);
  const description = (help || url) && (
    <>
      {textOf(help)}{' '}
      {url && (
        <Anchor href={url} target="_blank" rel="noreferrer" inherit underline="always">
          {version ? t('field.readVersion', { version }) : t('field.read')}
        </Anchor>
      )}
    </>
  );
  return (
    <Checkbox
      label={labelOf(textOf(label), required)}
      description={description}
      error={error}
      aria-invalid={error !== undefined}
      checked={value === true}
      onChange={({ target }) => onChange(target.checked || null)}
    />
  );
}
