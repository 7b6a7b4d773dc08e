import { Button, Group, Input, Textarea } from '@mantine/core';
import { Paperclip } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CallOptions } from '../../client/index.js';
import { randomKey } from '../../client/transport.js';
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

/** After no answer, or one of these, an earlier attempt may have arrived. */
const leavesDoubt = (status = 500): boolean => status >= 500 || status === 401 || status === 429;

/** For a message or an appeal: some text, and up to five files. */
export function ComposeForm({ name, label, description, confirm, onSend }: ComposeFormProps): ReactNode {
  const draftName = `${useUser().id}:${name}`;
  const draft = useDraft<Composed & Pick<CallOptions, 'idempotencyKey'>>(draftName, nothing);
  const { text, fileIds } = draft.value;
  const setFiles = (ids: string[]): void => draft.set({ text, fileIds: ids });
  const uploads = useUploads(fileIds.length, (id) => setFiles([...fileIds, id]), fileLimit);
  const [isAttaching, setIsAttaching] = useState(false);
  const hasUnsentFiles = uploads.list.length > 0;

  async function send(): Promise<void> {
    if (hasUnsentFiles) return;
    const stored = readLocalDraft<Composed>(draftName);
    const ofAnotherTab = stored?.text === text ? undefined : stored;
    // The key stays with the draft until that is edited, so that sending it again makes no second message.
    const { idempotencyKey = randomKey() } = draft.value;
    draft.set({ text, fileIds, idempotencyKey });
    await onSend({ text, fileIds }, { idempotencyKey }).catch((error: unknown) => {
      if (!leavesDoubt(statusOf(error))) draft.set({ text, fileIds });
      throw error;
    });
    draft.set(nothing);
    writeLocalDraft(draftName, ofAnotherTab);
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
