import { Anchor, Stack, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { Prose } from '../components/text.js';
import { formatTime } from '../components/time.js';
import { t } from '../languages/translate.js';
import { countryName } from './countries.js';
import { OwnFileLink } from './files/own-files.js';
import { type Field, type FieldOf, fileIdsOf, isMask, listOf, partsOf, stringOf, textOf } from './form.js';

export function dayOf(text: string): string {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text))
    ? formatTime(new Date(text), { dateStyle: 'medium', timeZone: 'UTC' })
    : text;
}

export function addressOf(value: unknown): string {
  const { line1, line2, postalCode, city, region, country } = partsOf(value);
  const town = [postalCode, city].filter(Boolean).join(' ');
  return [line1, line2, town, region, countryName(stringOf(country))].filter(Boolean).join('\n');
}

function asText(field: Field, value: unknown): string {
  if (isMask(value)) return value.replace(/^(•+)(?=[^•])/, '$1 ');
  switch (field.type) {
    case 'boolean':
      return value ? t('answer.yes') : t('answer.no');
    case 'consent':
      return value ? t('answer.agreed') : t('answer.notAgreed');
    case 'date':
      return dayOf(stringOf(value));
    case 'country':
      return countryName(stringOf(value));
    case 'address':
      return addressOf(value);
    case 'taxId':
      return `${stringOf(partsOf(value).value)} (${countryName(stringOf(partsOf(value).country))})`;
    case 'iban':
      return stringOf(value)
        .replaceAll(' ', '')
        .replace(/.{4}(?=.)/g, '$& ');
    case 'choice':
      return field.options
        .filter((option) => [value].flat().includes(option.value))
        .map(({ label }) => textOf(label))
        .join(', ');
    default:
      return String(value);
  }
}

interface AnswerProps<Of = Field> {
  field: Of;
  value: unknown;
  /** A reviewer opens a file in another way than its owner, for whom it is a download link. */
  showFile?(id: string): ReactNode;
}

function Entries({ field, value, showFile }: AnswerProps<FieldOf<'group'>>): ReactNode {
  if (listOf(value).length === 0) return t('answer.none');
  return (
    <Stack gap={6}>
      {listOf(value).map((entry, index) => (
        <dl key={index} className="entry quote">
          {field.fields.map((part) => (
            <div key={part.key}>
              <dt>{textOf(part.label)}</dt>
              <dd>
                <Answer field={part} value={partsOf(entry)[part.key]} showFile={showFile} />
              </dd>
            </div>
          ))}
        </dl>
      ))}
    </Stack>
  );
}

/** An answer as people read it. */
export function Answer({ field, value, showFile }: AnswerProps): ReactNode {
  if (value === undefined || value === null || value === '') return <Text c="dimmed">{t('answer.notGiven')}</Text>;
  if (field.type === 'group') return <Entries field={field} value={value} showFile={showFile} />;
  if (field.type === 'document') {
    const expiresOn = stringOf(partsOf(value).expiresOn);
    return (
      <Stack gap={2} align="flex-start">
        {fileIdsOf(value).map((id) => (
          <Fragment key={id}>{showFile ? showFile(id) : <OwnFileLink id={id} />}</Fragment>
        ))}
        {expiresOn && <Text c="dimmed">{t('answer.validUntil', { day: dayOf(expiresOn) })}</Text>}
      </Stack>
    );
  }
  if (field.type === 'url' && /^https?:\/\//.test(stringOf(value)))
    return (
      <Anchor href={stringOf(value)} target="_blank" rel="noreferrer">
        {stringOf(value)}
      </Anchor>
    );
  return <Prose>{asText(field, value)}</Prose>;
}
