import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Message, StoredFile } from '../../client/index.js';
import { OwnFileLink, scanNoteOf, TeamFilesContext } from '../answers/files/own-files.js';
import { Hint, Prose } from '../components/text.js';
import { Time } from '../components/time.js';

interface MessageItemProps {
  message: Message & { unanswered?: boolean };
  sender: ReactNode;
  /** It is from the reader's own side. */
  isOwn: boolean;
  /** Its files. */
  children: ReactNode;
}

/** An item of an `<ol className="messages">`. */
export function MessageItem({
  message: { text, createdAt, unanswered },
  sender,
  isOwn,
  children,
}: MessageItemProps): ReactNode {
  return (
    <li data-own={isOwn || undefined} data-unanswered={unanswered || undefined}>
      <Group gap="0 8px">
        <Text span fw={500}>
          {sender}
        </Text>
        <Text span c="dimmed" size="xs">
          <Time at={createdAt} />
        </Text>
      </Group>
      <Prose>{text}</Prose>
      {children}
    </li>
  );
}

/** For a seller, who downloads them. */
export function FileLinks({ files }: { files: StoredFile[] }): ReactNode {
  return (
    <TeamFilesContext value={files}>
      {files.map((file) => (
        <div key={file.id}>
          <OwnFileLink id={file.id} />
          {scanNoteOf(file) && <Hint>{scanNoteOf(file)}</Hint>}
        </div>
      ))}
    </TeamFilesContext>
  );
}
