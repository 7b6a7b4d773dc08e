import { ActionIcon, Box, Button, Progress, Text, UnstyledButton } from '@mantine/core';
import { CircleAlert, FileText, FileUp, X } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { Dialog } from '../../components/dialog.js';
import { OneLine } from '../../components/text.js';
import { api } from '../../data/api.js';
import { t } from '../../languages/translate.js';
import { useReportFailure } from './failed-uploads.js';
import { OwnFileLink, ownFileUrl, scanNoteOf, sizeOf, useOwnFile } from './own-files.js';
import { type Upload, uploadedHere, type Uploads } from './uploads.js';

function Photo({ id, alt, onError }: { id: string; alt: string; onError?(): void }): ReactNode {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const local = uploadedHere.get(id);
      image.src = local ? URL.createObjectURL(local) : ownFileUrl(id);
      return () => URL.revokeObjectURL(image.src);
    },
    [id],
  );
  return <img ref={show} className="photo" alt={alt} onError={onError} />;
}

const documentIcon = (
  <span className="thumbnail">
    <FileText size={20} strokeWidth={1.5} />
  </span>
);

/** Only some browsers can show a HEIC photo. */
function Thumbnail({ id, name }: { id: string; name: string }): ReactNode {
  const [enlarged, setEnlarged] = useState(false);
  const [failed, setFailed] = useState(false);
  if (failed) return documentIcon;
  return (
    <>
      <UnstyledButton className="thumbnail" aria-label={t('file.enlarge', { name })} onClick={() => setEnlarged(true)}>
        <Photo id={id} alt="" onError={() => setFailed(true)} />
      </UnstyledButton>
      {enlarged && (
        <Dialog title={<bdi>{name}</bdi>} size={760} onClose={() => setEnlarged(false)}>
          <Photo id={id} alt={name} />
        </Dialog>
      )}
    </>
  );
}

function RemoveButton({ label, onClick }: { label: string; onClick(): void }): ReactNode {
  return (
    <ActionIcon variant="subtle" color="gray" size={36} aria-label={label} onClick={onClick}>
      <X size={16} color="var(--dimmed)" />
    </ActionIcon>
  );
}

function StoredFileRow({ id, onRemove }: { id: string; onRemove(): void }): ReactNode {
  const file = useOwnFile(id);
  const note = file && scanNoteOf(file);
  return (
    <li>
      {file?.type.startsWith('image/') && !note ? <Thumbnail id={id} name={file.name} /> : documentIcon}
      <Box flex={1} miw={0}>
        <OwnFileLink id={id} />
        <Text c={file?.scan === 'infected' || file?.scan === 'unscannable' ? 'var(--bad)' : 'dimmed'} size="xs">
          {note ?? (file && sizeOf(file.size))}
        </Text>
      </Box>
      <RemoveButton label={file ? t('file.remove', { name: file.name }) : t('file.removeUnnamed')} onClick={onRemove} />
    </li>
  );
}

interface UploadRowProps {
  upload: Upload;
  onRetry(): void;
  onDismiss(): void;
}

function UploadRow({ upload: { file, sent, failure, mayRetry }, onRetry, onDismiss }: UploadRowProps): ReactNode {
  useReportFailure(file.name, failure);
  const Icon = failure ? CircleAlert : FileUp;
  return (
    <li>
      <span className="thumbnail" data-tone={failure ? 'bad' : 'info'}>
        <Icon size={20} strokeWidth={1.5} />
      </span>
      <Box flex={1} miw={0}>
        <OneLine>{file.name}</OneLine>
        {failure ? (
          <Text role="alert" c="var(--bad)" size="xs">
            {failure}
          </Text>
        ) : (
          <Progress
            value={Math.max(2, Math.round(sent * 100))}
            size="sm"
            mt={6}
            aria-label={t('file.uploading', { name: file.name })}
          />
        )}
        {mayRetry && (
          <Button variant="default" size="compact-xs" mt={4} onClick={onRetry}>
            {t('common.tryAgain')}
          </Button>
        )}
      </Box>
      <RemoveButton label={t(failure ? 'file.dismiss' : 'file.cancel', { name: file.name })} onClick={onDismiss} />
    </li>
  );
}

interface FileListProps {
  fileIds: string[];
  uploads: Uploads;
  onChange(fileIds: string[]): void;
}

/** The files that are stored, and beneath them those on their way. */
export function FileList({ fileIds, uploads, onChange }: FileListProps): ReactNode {
  function remove(id: string): void {
    onChange(fileIds.filter((each) => each !== id));
    uploadedHere.delete(id);
    // This only frees the user's quota early. A file that was sent with an application is refused, and stays.
    api.files.delete(id).catch(() => undefined);
  }

  return (
    fileIds.length + uploads.list.length > 0 && (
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
    )
  );
}
