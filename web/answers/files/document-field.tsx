import { TextInput } from '@mantine/core';
import { type ReactNode, use } from 'react';
import { api } from '../../data/api.js';
import { t } from '../../languages/translate.js';
import { faultsIn, type FieldProps, FieldSet, labelOf, messageOf, PreviewContext } from '../fields/field-props.js';
import { dateInput } from '../fields/typed-fields.js';
import { type FieldOf, fileIdsOf, partsOf, stringOf } from '../form.js';
import { DropZone } from './drop-zone.js';
import { StoredFileRow, UploadRow } from './file-rows.js';
import { mostFiles, uploadedHere, useUploads } from './uploads.js';

export function DocumentField({ field, value, faults, onChange }: FieldProps<FieldOf<'document'>>): ReactNode {
  const preview = use(PreviewContext);
  const fileIds = fileIdsOf(value);
  const expiresOn = stringOf(partsOf(value).expiresOn);
  const set = (ids: string[], day = expiresOn): void =>
    onChange(ids.length > 0 ? { fileIds: ids, ...(day && { expiresOn: day }) } : null);
  const uploads = useUploads(fileIds.length, (id) => set([...fileIds, id]));
  const asksExpiry = field.expires && fileIds.length > 0;

  function remove(id: string): void {
    set(fileIds.filter((each) => each !== id));
    uploadedHere.delete(id);
    // This only frees the user's quota early. A file that was sent with an application is refused, and stays.
    api.files.delete(id).catch(() => undefined);
  }

  return (
    <FieldSet field={field} error={messageOf(faults, asksExpiry ? ['expiresOn'] : [])}>
      {fileIds.length + uploads.list.length > 0 && (
        <ul className="files">
          {fileIds.map((id) => (
            <StoredFileRow key={id} id={id} onRemove={() => remove(id)} />
          ))}
          {uploads.list.map((upload) => (
            <UploadRow
              key={upload.id}
              upload={upload}
              onDismiss={() => uploads.dismiss(upload)}
              onRetry={() => {
                uploads.dismiss(upload);
                uploads.add([upload.file]);
              }}
            />
          ))}
        </ul>
      )}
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
