import { SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { StoredFile } from '../../../client/index.js';
import type { VendorAnswer } from '../../answers/vendor-answers.js';
import { Dialog } from '../../components/dialog.js';
import { DocumentViewer } from '../documents/document-viewer.js';
import { filesIn } from './answer-parts.js';

interface FilesViewerProps {
  title: string;
  files: StoredFile[];
  firstId: string;
}

export function FilesViewer({ title, files, firstId }: FilesViewerProps): ReactNode {
  const [shownId, setShownId] = useState(firstId);
  const file = files.find(({ id }) => id === shownId) ?? files[0];
  return (
    file && <DocumentViewer key={file.id} file={file} among={files} title={title} onShow={({ id }) => setShownId(id)} />
  );
}

interface DocumentsDialogProps extends Omit<FilesViewerProps, 'title'> {
  answer: VendorAnswer;
  onClose(): void;
}

/** The document in force beside the one proposed. */
export function DocumentsDialog({
  answer: { field, value, standing },
  files,
  firstId,
  onClose,
}: DocumentsDialogProps): ReactNode {
  const sides = Object.entries({ 'In force': value, Proposed: standing.proposed })
    .map(([title, held]) => ({ title, files: filesIn(field, held, files) }))
    .filter((side) => side.files.length > 0);
  return (
    <Dialog title={<bdi>{standing.label}</bdi>} size={sides.length > 1 ? 1_280 : 760} onClose={onClose}>
      <SimpleGrid cols={{ base: 1, sm: sides.length }}>
        {sides.map((side) => (
          <FilesViewer key={side.title} {...side} firstId={firstId} />
        ))}
      </SimpleGrid>
    </Dialog>
  );
}
