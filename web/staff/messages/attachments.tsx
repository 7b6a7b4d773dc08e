import type { ReactNode } from 'react';
import type { StoredFile } from '../../../client/index.js';
import { Dialog, useOpenDialog } from '../../components/dialog.js';
import { FileLink } from '../review/answer-parts.js';
import { FilesViewer } from '../review/documents-dialog.js';

/** The files of a message or an appeal, each of which opens in the viewer. */
export function Attachments({ files }: { files: StoredFile[] }): ReactNode {
  const openDialog = useOpenDialog();
  const show = (id: string): void =>
    openDialog((close) => (
      <Dialog title="Attachments" size={760} onClose={close}>
        <FilesViewer title="Attachment" files={files} firstId={id} />
      </Dialog>
    ));
  return files.map(({ id, name }) => <FileLink key={id} name={name} onClick={() => show(id)} />);
}
