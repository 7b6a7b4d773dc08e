import { Button, Group, Input, Textarea } from '@mantine/core';
import { Paperclip } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { CallOptions } from '../../client/index.js';
import { DropZone } from '../answers/files/drop-zone.js';
import { FileList } from '../answers/files/file-rows.js';
import { useUploads } from '../answers/files/uploads.js';
import { Form, SubmitButton } from '../components/form.js';
import { Hint } from '../components/text.js';
import { readLocalDraft, useDraft, writeLocalDraft } from '../data/drafts.js';
import { statusOf } from '../data/errors.js';
import { useUser } from '../data/session.js';
import { t } from '../languages/translate.js';

export interface Composed {
  text: string;
  fileIds: string[];
}

const nothing: Composed = { text: '', fileIds: [] };
const most = 5;
const fileLimit = { most, tooMany: (): string => t('server.message.tooManyFiles', { max: most }) };

interface ComposeFormProps {
  /** What is typed is kept on the device under this name, until it is sent. */
  name: string;
  label: string;
  description?: string;
  confirm: string;
  onSend(composed: Composed, once: CallOptions): Promise<unknown>;
}

/** A request that got no answer may have arrived, so sending the same again repeats its idempotency key. */
function useSendOnce(): (composed: Composed, send: ComposeFormProps['onSend']) => Promise<void> {
  const unanswered = useRef<{ composed: Composed; idempotencyKey: string }>(undefined);
  return async (composed, send) => {
    if (unanswered.current?.composed !== composed)
      unanswered.current = { composed, idempotencyKey: crypto.getRandomValues(new Uint32Array(4)).join('-') };
    await send(composed, { idempotencyKey: unanswered.current.idempotencyKey }).catch((error: unknown) => {
      if ((statusOf(error) ?? 500) < 500) unanswered.current = undefined;
      throw error;
    });
  };
}

/** For a message or an appeal: some text, and up to five files. */
export function ComposeForm({ name, label, description, confirm, onSend }: ComposeFormProps): ReactNode {
  const draftName = `${useUser().id}:${name}`;
  const draft = useDraft(draftName, nothing);
  const sendOnce = useSendOnce();
  const { text, fileIds } = draft.value;
  const setFiles = (ids: string[]): void => draft.set({ text, fileIds: ids });
  const uploads = useUploads(fileIds.length, (id) => setFiles([...fileIds, id]), fileLimit);
  const [isAttaching, setIsAttaching] = useState(false);
  const hasUnsentFiles = uploads.list.length > 0;

  async function send(): Promise<void> {
    if (hasUnsentFiles) return;
    await sendOnce(draft.value, onSend);
    const kept = readLocalDraft<Composed>(draftName);
    draft.set(nothing);
    // Another tab may have stored a draft of its own meanwhile.
    writeLocalDraft(draftName, kept?.text === text ? undefined : kept);
    setIsAttaching(false);
  }

  return (
    <Form onSubmit={send}>
      {({ errors, busy }) => (
        <>
          <Textarea
            name="text"
            label={label}
            description={description}
            value={text}
            error={errors.text}
            readOnly={busy}
            onChange={({ target }) => draft.set({ text: target.value, fileIds })}
            dir="auto"
            autosize
            minRows={3}
            maxRows={16}
            data-autofocus
          />
          <FileList fileIds={fileIds} uploads={uploads} onChange={setFiles} />
          {errors.fileIds && <Input.Error role="alert">{errors.fileIds}</Input.Error>}
          {isAttaching && fileIds.length < most && <DropZone disabled={busy} onFiles={uploads.add} />}
          {hasUnsentFiles && <Hint>{t('messages.unsentFiles')}</Hint>}
          <Group gap="xs">
            {!isAttaching && (
              <Button variant="default" leftSection={<Paperclip size={16} />} onClick={() => setIsAttaching(true)}>
                {t('messages.attach')}
              </Button>
            )}
            <SubmitButton ml="auto" disabled={hasUnsentFiles}>
              {confirm}
            </SubmitButton>
          </Group>
        </>
      )}
    </Form>
  );
}
