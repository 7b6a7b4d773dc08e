import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, use } from 'react';
import { t } from '../../languages/translate.js';
import { countryChoices } from '../countries.js';
import { type FieldOf, partsOf, stringOf } from '../form.js';
import { noChoice } from './chosen-fields.js';
import { faultsIn, type FieldProps, FieldSet, HomeCountryContext, labelOf, messageOf } from './field-props.js';
import { identifierInput } from './typed-fields.js';

interface PartProps {
  value: string;
  error?: string;
  onChange(event: { target: { value: string } }): void;
}

/** The country starts as the applicant's own, but is no answer until something else is typed. */
function useParts({
  field,
  value,
  faults,
  onChange,
}: FieldProps<FieldOf<'address' | 'taxId'>>): (name: string) => PartProps {
  const homeCountry = use(HomeCountryContext);
  const { countries } = field;
  const offered = !countries || countries.includes(homeCountry ?? '') ? homeCountry : undefined;
  const likely = countries?.length === 1 ? countries[0] : offered;
  const parts: Record<string, unknown> = { country: likely ?? '', ...partsOf(value) };

  function change(name: string, text: string): void {
    const changed: Record<string, unknown> = { ...parts, [name]: text };
    const { country, ...others } = changed;
    // Otherwise an optional answer could not be taken back by emptying it.
    onChange(!field.required && country === likely && !Object.values(others).some(Boolean) ? null : changed);
  }

  return (name) => ({
    value: stringOf(parts[name]),
    error: messageOf(faultsIn(faults, name)),
    onChange: ({ target }) => change(name, target.value),
  });
}

export function AddressField(props: FieldProps<FieldOf<'address'>>): ReactNode {
  const { field, faults } = props;
  const part = useParts(props);
  const line = (name: string, label: ReactNode, autoComplete: string): ReactNode => (
    <TextInput {...part(name)} label={label} autoComplete={field.sensitive ? 'off' : autoComplete} dir="auto" />
  );
  return (
    <FieldSet field={field} error={messageOf(faults, ['line1', 'line2', 'postalCode', 'city', 'region', 'country'])}>
      <SimpleGrid className="parts" type="container" cols={{ base: 1, '26rem': 2 }} spacing="sm">
        {line('line1', t('address.line1'), 'address-line1')}
        {line('line2', labelOf(t('address.line2'), false), 'address-line2')}
        {line('postalCode', t('address.postalCode'), 'postal-code')}
        {line('city', t('address.city'), 'address-level2')}
        {line('region', labelOf(t('address.region'), false), 'address-level1')}
        <NativeSelect
          {...part('country')}
          label={t('address.country')}
          autoComplete="country"
          data={[noChoice(), ...countryChoices(field.countries)]}
        />
      </SimpleGrid>
    </FieldSet>
  );
}

export function TaxIdField(props: FieldProps<FieldOf<'taxId'>>): ReactNode {
  const { field, faults } = props;
  const part = useParts(props);
  return (
    <FieldSet field={field} error={messageOf(faults, ['country', 'value'])}>
      <SimpleGrid className="parts" type="container" cols={{ base: 1, '26rem': 2 }} spacing="sm">
        <NativeSelect
          {...part('country')}
          label={t('field.issuedIn')}
          data={[noChoice(), ...countryChoices(field.countries)]}
        />
        <TextInput {...part('value')} {...identifierInput} label={t('field.number')} />
      </SimpleGrid>
    </FieldSet>
  );
}
