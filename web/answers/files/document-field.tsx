import { TextInput } from '@mantine/core';
import { type ReactNode, use } from 'react';
import { t } from '../../languages/translate.js';
import { faultsIn, type FieldProps, FieldSet, labelOf, messageOf, PreviewContext } from '../fields/field-props.js';
import { dateInput } from '../fields/typed-fields.js';
import { type FieldOf, fileIdsOf, partsOf, stringOf } from '../form.js';
import { DropZone } from './drop-zone.js';
import { FileList } from './file-rows.js';
import { mostFiles, useUploads } from './uploads.js';

export function DocumentField({ field, value, faults, onChange }: FieldProps<FieldOf<'document'>>): ReactNode {
  const preview = use(PreviewContext);
  const fileIds = fileIdsOf(value);
  const expiresOn = stringOf(partsOf(value).expiresOn);
  const set = (ids: string[], day = expiresOn): void =>
    onChange(ids.length > 0 ? { fileIds: ids, ...(day && { expiresOn: day }) } : null);
  const uploads = useUploads(fileIds.length, (id) => set([...fileIds, id]));
  const asksExpiry = field.expires && fileIds.length > 0;

  return (
    <FieldSet field={field} error={messageOf(faults, asksExpiry ? ['expiresOn'] : [])}>
      <FileList fileIds={fileIds} uploads={uploads} onChange={set} />
      {fileIds.length < mostFiles && <DropZone disabled={preview} onFiles={uploads.add} />}
      {asksExpiry && (
        <TextInput
          {...dateInput}
          label={labelOf(t('file.validUntil'), field.expires === true)}
          description={field.expires === 'optional' && t('file.neverExpires')}
          value={expiresOn}
          error={messageOf(faultsIn(faults, 'expiresOn'))}
          onChange={({ target }) => set(fileIds, target.value)}
        />
      )}
    </FieldSet>
  );
}
